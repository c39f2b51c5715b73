//! Reads an export, one event a line, as it was written or as Windows left it.

use std::io::{self, BufRead, BufReader, Read};

use encoding_rs_io::DecodeReaderBytesBuilder;

/// Far more than any event, and little enough to hold when given the wrong file.
const LONGEST_LINE: u64 = 1 << 20;

/// Yields UTF-8 without a byte-order mark, from UTF-8 or UTF-16. Bytes that are not valid UTF-8 pass
/// unchanged, so that damage is never repaired into something that verifies.
pub fn decode<'a>(mut source: impl Read + 'a) -> io::Result<impl Read + 'a> {
    let mut start = Vec::new();
    source.by_ref().take(2).read_to_end(&mut start)?;
    // All our files start in ASCII, which gives away UTF-16 that has lost its mark.
    let mark: &[u8] = match start[..] {
        [1..=0x7F, 0] => b"\xFF\xFE",
        [0, 1..=0x7F] => b"\xFE\xFF",
        _ => b"",
    };
    let source = mark.chain(io::Cursor::new(start)).chain(source);
    Ok(DecodeReaderBytesBuilder::new().utf8_passthru(true).strip_bom(true).build(source))
}

#[derive(Debug, thiserror::Error)]
pub enum Fault {
    #[error("line {line}: {why}")]
    AtLine { line: u64, why: String },
    /// A mismatch that cannot be pinned on one line.
    #[error("{0}")]
    Whole(String),
    #[error("cannot read the events: {0}")]
    Io(#[from] io::Error),
}

pub struct Lines<'a> {
    source: BufReader<Box<dyn Read + 'a>>,
    buffer: Vec<u8>,
    number: u64,
}

impl<'a> Lines<'a> {
    pub fn new(source: impl Read + 'a) -> io::Result<Self> {
        Ok(Self { source: BufReader::with_capacity(1 << 18, Box::new(decode(source)?)), buffer: Vec::new(), number: 0 })
    }

    /// The next line, without its ending. Blank lines are allowed only at the end of the file.
    pub fn next_line(&mut self) -> Result<Option<Line<'_>>, Fault> {
        self.number += 1;
        let number = self.number;
        let fault = |why: &str| Fault::AtLine { line: number, why: why.to_owned() };
        let mut after_blank = false;
        loop {
            self.buffer.clear();
            if self.source.by_ref().take(LONGEST_LINE).read_until(b'\n', &mut self.buffer)? == 0 {
                return Ok(None);
            }
            if !self.buffer.trim_ascii().is_empty() {
                break;
            }
            after_blank = true;
        }
        if after_blank {
            return Err(fault("it is blank, and an export has one event on every line"));
        }
        if self.buffer.starts_with(b"\x1F\x8B") || self.buffer.starts_with(b"PK\x03\x04") {
            return Err(fault("the file is compressed; unpack it first"));
        }
        if self.buffer.len() as u64 == LONGEST_LINE {
            return Err(fault("it is longer than any event"));
        }
        let text = str::from_utf8(&self.buffer)
            .map_err(|_| fault("it is not UTF-8: it is damaged, or the file was saved in a legacy code page"))?;
        Ok(Some(Line { number, text: text.trim_end_matches(['\r', '\n']) }))
    }
}

pub struct Line<'a> {
    /// From 1, so in a sound export it is also the event's position.
    pub number: u64,
    pub text: &'a str,
}

impl<'a> Line<'a> {
    pub fn fault(&self, why: impl ToString) -> Fault {
        Fault::AtLine { line: self.number, why: why.to_string() }
    }

    pub fn parse<T: serde::Deserialize<'a>>(&self) -> Result<T, Fault> {
        serde_json::from_str(self.text).map_err(|error| {
            if self.text.contains('\r') {
                self.fault("it holds a bare carriage return; lines must end in LF or CRLF")
            } else if !self.text.starts_with("{\"") {
                self.fault("it is not an event: an export has one event on each line, as the API sent it")
            } else if error.is_eof() {
                self.fault("it is cut off in the middle of an event")
            } else {
                self.fault(format!("it is not an event: {}", error.to_string().replace("line 1 column", "column")))
            }
        })
    }
}
