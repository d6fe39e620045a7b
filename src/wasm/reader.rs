//! The file readers, for the page and for the public API. They are compiled into a module of their
//! own, which is started only when a file arrives.

use js_sys::{Array, ArrayBuffer, Object, Reflect, Uint8Array};
use serde::{Deserialize, Serialize};
use tsify::Tsify;
use wasm_bindgen::prelude::*;

use super::values::{field, invalid_argument, matrix_fields, object};
use crate::{
    error::Error,
    matrix::stored::Stored,
    packed::Packed,
    read::{
        self, ReadOptions,
        preview::{Preview, preview},
    },
};

export! {
    openFile(task: ReadTask as "ReadTask") -> "FileReading" = task.run()?;
}

/// Reads the user's file.
#[derive(Deserialize, Tsify)]
pub(crate) struct ReadTask {
    bytes: Packed<u8>,
    name: String,
    #[tsify(type = "import(\"../www/api.js\").ReadOptions")]
    options: ReadOptions,
}

#[derive(Serialize, Tsify)]
pub(crate) struct OpenedFile {
    stored: Stored,
    labels: Vec<String>,
}

#[derive(Serialize, Tsify)]
pub(crate) struct FileReading {
    preview: Preview,
    /// The matrix and its labels, unless the file was refused.
    opened: Option<OpenedFile>,
}

impl ReadTask {
    pub(crate) fn run(self) -> Result<FileReading, Error> {
        let (preview, read) = preview(&self.bytes, &self.name, &self.options)?;
        let opened =
            read.map(|(matrix, labels)| OpenedFile { stored: Stored::from(&matrix), labels });
        Ok(FileReading { preview, opened })
    }
}

#[wasm_bindgen(js_name = readMatrix)]
pub fn read_matrix(
    bytes: &JsValue,
    file_name: &JsValue,
    options: &JsValue,
) -> Result<JsValue, JsError> {
    let name =
        file_name.as_string().ok_or_else(|| invalid_argument("fileName", file_name, "a string"))?;
    // `instanceof` would fail for an array from another realm.
    if !ArrayBuffer::is_view(bytes) || field(bytes, "bytes", "BYTES_PER_ELEMENT")? != 1 {
        return Err(invalid_argument("bytes", bytes, "a Uint8Array").into());
    }
    let bytes: &Uint8Array = bytes.unchecked_ref();
    read::check_file_size(bytes.length().into(), &name)?;
    let file = read::read_matrix_with(&bytes.to_vec(), &name, &read_options(options)?)?;
    let strings = |texts: &[String]| texts.iter().map(JsValue::from).collect::<Array>().into();
    Ok(object(matrix_fields(&file.matrix).chain([
        ("labels", strings(&file.labels)),
        ("notes", strings(&file.notes)),
        ("doubts", strings(&file.doubts)),
    ])))
}

/// Checks the options key by key, because serde would ignore a misspelt key and would not say which
/// one has a bad value.
fn read_options(options: &JsValue) -> Result<ReadOptions, JsError> {
    if options.is_undefined() {
        return Ok(ReadOptions::default());
    } else if !options.is_object() {
        return Err(invalid_argument("options", options, "an object").into());
    }
    let known = super::to_js(&ReadOptions::default())?;
    for key in Object::keys::<JsValue>(options.unchecked_ref()) {
        let name = key.as_string().unwrap_or_default();
        if !Object::has_own::<JsValue>(known.unchecked_ref(), &key) {
            let names = String::from(Object::keys::<JsValue>(known.unchecked_ref()).join(", "));
            return Err(
                invalid_argument("a key of options", &key, &format!("one of {names}")).into()
            );
        }
        let value = field(options, "options", &name)?;
        let alone = Object::new();
        Reflect::set(&alone, &key, &value).expect_throw("a fresh object takes any field");
        if let Err(error) = serde_wasm_bindgen::from_value::<ReadOptions>(alone.into()) {
            let expected = error
                .to_string()
                .rsplit("expected ")
                .next()
                .unwrap_or_default()
                .replace("usize", "a whole number from 0")
                .replace('`', "\"");
            return Err(invalid_argument(&format!("options.{name}"), &value, &expected).into());
        }
    }
    super::from_js(options.clone())
}
