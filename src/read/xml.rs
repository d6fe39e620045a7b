//! Reads XML as a stream of elements, in memory that does not grow with the document.

use quick_xml::{Reader, XmlVersion, escape::resolve_xml_entity, events::Event};

use super::{Fault, quoted};
use crate::limits::{MAX_NESTING, MAX_XML_ATTRIBUTES};

pub(super) struct Element {
    /// The name without its namespace prefix. The attributes' names have none either.
    pub(super) name: String,
    pub(super) attributes: Vec<(String, String)>,
    /// The text directly within the element. It is complete only when the element closes.
    pub(super) text: String,
}

impl Element {
    pub(super) fn get(&self, key: &str) -> Option<&str> {
        self.attributes.iter().find(|(name, _)| name == key).map(|(_, value)| value.as_str())
    }

    pub(super) fn require(&self, key: &str) -> Result<&str, Fault> {
        self.get(key).ok_or_else(|| fault!("a <{}> has no {key}", self.name))
    }
}

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Tag {
    Open,
    Close,
}

/// A callback that gets each element as it opens and as it closes, with its ancestors from the
/// root.
pub(super) type Visit<'a> = &'a mut dyn FnMut(Tag, &Element, &[Element]) -> Result<(), Fault>;

/// Returns the name of the root element, if the text begins as XML does.
pub(super) fn root(text: &str) -> Option<String> {
    let mut reader = Reader::from_str(text);
    loop {
        match reader.read_event().ok()? {
            Event::Start(tag) | Event::Empty(tag) => {
                return Some(tag.local_name().into_inner().into());
            }
            Event::Eof => return None,
            _ => {}
        }
    }
}

/// Visits every element. Only XML's predefined entities are expanded, so a small file can neither
/// grow nor refer to another file.
pub(super) fn walk(text: &str, visit: Visit) -> Result<(), Fault> {
    let mut reader = Reader::from_str(text);
    let mut open = Vec::new();
    reader.config_mut().expand_empty_elements = true;
    loop {
        let event = reader.read_event().map_err(damaged);
        match event.and_then(|event| handle_event(event, &mut open, visit)) {
            Ok(true) => {}
            Ok(false) => return Ok(()),
            Err(fault) => {
                let before = text.bytes().take(reader.buffer_position() as usize);
                return Err(fault.on_line(1 + before.filter(|&byte| byte == b'\n').count()));
            }
        }
    }
}

fn damaged(error: impl std::fmt::Display) -> Fault {
    fault!("the XML is damaged: {}", quoted(&error.to_string()))
}

/// Handles one event, and keeps the stack of `open` elements. Returns false at the end of the
/// document.
fn handle_event(event: Event, open: &mut Vec<Element>, visit: Visit) -> Result<bool, Fault> {
    let mut append = |text: &str| {
        if let Some(element) = open.last_mut() {
            element.text.push_str(text);
        }
    };
    match event {
        Event::Text(text) => append(&text),
        Event::CData(text) => append(&text),
        Event::GeneralRef(name) => {
            let character = name.resolve_char_ref().map_err(damaged)?.map(String::from);
            let unknown = || fault!("the XML entity {} is not one of XML’s own", quoted(&name));
            append(character.as_deref().or(resolve_xml_entity(&name)).ok_or_else(unknown)?);
        }
        Event::DocType(text) if text.contains("<!ENTITY") => {
            refuse!("it declares XML entities, and the limit for those is 0");
        }
        Event::Start(_) if open.len() == MAX_NESTING => {
            refuse!("its XML is nested deeper than the limit of {MAX_NESTING}");
        }
        Event::Start(tag) => {
            let mut attributes = Vec::new();
            for attribute in tag.attributes().with_checks(false) {
                if attributes.len() == MAX_XML_ATTRIBUTES {
                    refuse!(
                        "an element has more attributes than the limit of {MAX_XML_ATTRIBUTES}"
                    );
                }
                let attribute = attribute.map_err(damaged)?;
                let value = attribute.normalized_value(XmlVersion::Implicit1_0).map_err(damaged)?;
                attributes.push((attribute.key.local_name().into_inner().into(), value.into()));
            }
            let name = tag.local_name().into_inner().into();
            let element = Element { name, attributes, text: String::new() };
            visit(Tag::Open, &element, open)?;
            open.push(element);
        }
        Event::End(_) => {
            let element = open.pop().ok_or_else(|| damaged("a tag closes that was not opened"))?;
            visit(Tag::Close, &element, open)?;
        }
        Event::Eof if open.is_empty() => return Ok(false),
        Event::Eof => refuse!("the XML is cut short"),
        _ => {}
    }
    Ok(true)
}
