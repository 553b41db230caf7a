//! Text to lines, whichever way they end.

use crate::records::decode::Decoder;
use crate::{Error, Limit, Place};

/// Lines of bounded length, borrowed from one buffer.
pub(crate) struct Lines {
    pub(crate) decoder: Decoder,
    place: Place,
    text: String,
    start: usize,
    more: bool,
    /// The number of the line last given.
    pub(crate) number: u64,
}

impl Lines {
    pub(crate) fn new(decoder: Decoder, place: Place) -> Self {
        Self {
            decoder,
            place,
            text: String::new(),
            start: 0,
            more: true,
            number: 0,
        }
    }

    /// The first chunk's lines, before any is taken.
    pub(crate) fn head(&mut self) -> Result<&str, Error> {
        self.refill()?;
        let last_end = self.text.rfind(['\n', '\r']).filter(|_| self.more);
        Ok(&self.text[..last_end.unwrap_or(self.text.len())])
    }

    /// The next line without its end, and its number.
    pub(crate) fn next(&mut self) -> Result<Option<(u64, &str)>, Error> {
        loop {
            let rest = &self.text.as_bytes()[self.start..];
            let length = memchr::memchr2(b'\n', b'\r', rest).unwrap_or(rest.len());
            if length as u64 > Limit::LineBytes.most() {
                return Err(Limit::LineBytes.passed(&self.place.at(self.number + 1)));
            }
            // The byte after a carriage return decides how long the line's end is.
            if self.more && length + 1 >= rest.len() {
                self.refill()?;
                continue;
            }
            if rest.is_empty() {
                return Ok(None);
            }
            let end_length = if rest[length..].starts_with(b"\r\n") {
                2
            } else {
                1
            };
            let start = self.start;
            self.start += rest.len().min(length + end_length);
            self.number += 1;
            return Ok(Some((self.number, &self.text[start..start + length])));
        }
    }

    fn refill(&mut self) -> Result<(), Error> {
        self.text.drain(..self.start);
        self.start = 0;
        self.more = self.decoder.append(&mut self.text)?;
        Ok(())
    }
}
