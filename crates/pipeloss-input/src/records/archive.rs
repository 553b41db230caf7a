//! What an xlsx file unpacks to, checked before it is parsed.

use std::io::{self, Cursor, Read};

use zip::ZipArchive;

use crate::{Error, Limit, Place};

/// Real sheets pack 5 to 30 times. A small part may pack better and does no harm.
const MOST_PACKING: u64 = 100;
const SMALL_PART: u64 = 1 << 20;

/// Refuses an archive that is no xlsx workbook or would unpack past the limit.
pub(crate) fn check(bytes: &[u8], place: &Place) -> Result<(), Error> {
    let mut archive = ZipArchive::new(Cursor::new(bytes)).map_err(|error| damaged(place, error))?;
    Limit::Tables.check(archive.len() / 4, place)?;
    let mut total = 0_u64;
    for index in 0..archive.len() {
        let part = archive
            .by_index_raw(index)
            .map_err(|error| damaged(place, error))?;
        total = total.saturating_add(part.size());
    }
    if total
        > Limit::UnpackedBytes
            .most()
            .min(SMALL_PART + MOST_PACKING * bytes.len() as u64)
    {
        return Err(Limit::UnpackedBytes.passed(place));
    }
    // The sizes above are only what the archive claims.
    for index in 0..archive.len() {
        let part = archive
            .by_index(index)
            .map_err(|error| damaged(place, error))?;
        let claimed = part.size();
        let unpacked = io::copy(&mut part.take(claimed + 1), &mut io::sink());
        if unpacked.map_err(|error| damaged(place, error))? > claimed {
            return Err(damaged(place, "a part is larger than it says"));
        }
    }
    Ok(())
}

pub(crate) fn damaged(place: &Place, cause: impl ToString) -> Error {
    let cause = crate::messages::phrases::shown(&cause.to_string());
    let reason = format!(
        "it is damaged, has a password, or is not an xlsx or xls workbook ({cause}); save it again as xlsx or CSV"
    );
    Error::unreadable(place, reason)
}
