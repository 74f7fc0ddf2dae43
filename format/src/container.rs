//! The frame of a `.room` file: a header, a table, and aligned sections with checksums.

use std::borrow::Cow;

use bytemuck::{Pod, Zeroable};

use crate::error::ensure;
use crate::{Error, FORMAT_VERSION, zlib};

const MAGIC: [u8; 8] = *b"GRIMROOM";
const ALIGNMENT: usize = 16;
const TABLE: &str = "the section table";
/// The only section of a compressed file: the plain file's length, and then its zlib stream.
const COMPRESSED: Tag = *b"ZLIB";

pub(crate) type Tag = [u8; 4];

#[derive(Clone, Copy, Pod, Zeroable)]
#[repr(C)]
struct Header {
    magic: [u8; 8],
    version: u32,
    length: u32,
    sections: u32,
    table_checksum: u32,
}

#[derive(Clone, Copy, Pod, Zeroable)]
#[repr(C)]
struct Entry {
    tag: Tag,
    offset: u32,
    length: u32,
    checksum: u32,
}

/// Where one section of a `.room` file lies.
#[derive(Debug, Clone, PartialEq, Eq)]
#[non_exhaustive]
pub struct SectionInfo {
    /// The section's four-letter tag.
    pub tag: String,
    /// Bytes from the start of the file.
    pub offset: usize,
    /// Length in bytes, without padding.
    pub length: usize,
}

/// A file whose frame and checksums have been checked.
pub(crate) struct Container<'a> {
    bytes: &'a [u8],
    entries: Vec<Entry>,
}

impl<'a> Container<'a> {
    pub(crate) fn open(bytes: &'a [u8]) -> Result<Self, Error> {
        if !bytes.iter().zip(MAGIC).all(|(&found, expected)| found == expected) {
            return Err(Error::WrongKind(".room"));
        }
        let wrong_length = |expected: u64| Error::Length { expected, found: bytes.len() as u64 };
        let (header, rest) = bytes
            .split_at_checked(size_of::<Header>())
            .ok_or_else(|| wrong_length(size_of::<Header>() as u64))?;
        let header: Header = bytemuck::pod_read_unaligned(header);
        if header.version != FORMAT_VERSION {
            return Err(Error::Version(header.version));
        }
        if header.length as usize != bytes.len() {
            return Err(wrong_length(header.length.into()));
        }
        let table = (header.sections as usize)
            .checked_mul(size_of::<Entry>())
            .and_then(|length| rest.get(..length))
            .ok_or_else(|| Error::invalid(TABLE, "it runs past the end of the file"))?;
        if crc32fast::hash(table) != header.table_checksum {
            return Err(Error::Checksum(TABLE.into()));
        }
        let container = Self { bytes, entries: copy_records(table) };
        container.check_sections(size_of::<Header>() + table.len())?;
        Ok(container)
    }

    /// Sections follow each other with only zero padding between, so every byte is accounted for.
    fn check_sections(&self, mut end: usize) -> Result<(), Error> {
        for entry in &self.entries {
            let start = end.next_multiple_of(ALIGNMENT);
            let refuse = |reason| Error::invalid(describe(entry.tag), reason);
            if entry.offset as usize != start {
                return Err(refuse("it does not follow the section before it"));
            }
            let body = (self.bytes.get(start..))
                .and_then(|rest| rest.get(..entry.length as usize))
                .ok_or_else(|| refuse("it runs past the end of the file"))?;
            if self.bytes[end..start].iter().any(|&byte| byte != 0) {
                return Err(refuse("the padding before it is not zero"));
            }
            if crc32fast::hash(body) != entry.checksum {
                return Err(Error::Checksum(describe(entry.tag)));
            }
            end = start + body.len();
        }
        ensure(end == self.bytes.len(), TABLE, "bytes follow the last section")?;
        let mut tags: Vec<Tag> = self.entries.iter().map(|entry| entry.tag).collect();
        tags.sort_unstable();
        ensure(tags.windows(2).all(|pair| pair[0] != pair[1]), TABLE, "a tag is used twice")
    }

    pub(crate) fn section(&self, tag: Tag) -> Option<&'a [u8]> {
        let entry = self.entries.iter().find(|entry| entry.tag == tag)?;
        Some(&self.bytes[entry.offset as usize..][..entry.length as usize])
    }

    /// The fixed-size records of a section; none if the section is absent.
    pub(crate) fn records<T: Pod>(&self, tag: Tag) -> Result<Vec<T>, Error> {
        let body = self.section(tag).unwrap_or_default();
        if !body.len().is_multiple_of(size_of::<T>()) {
            return Err(Error::invalid(describe(tag), "it ends in the middle of a record"));
        }
        Ok(copy_records(body))
    }

    pub(crate) fn json<T: serde::de::DeserializeOwned>(
        &self,
        tag: Tag,
    ) -> Result<Option<T>, Error> {
        (self.section(tag).map(serde_json::from_slice).transpose())
            .map_err(|error| Error::invalid(describe(tag), error))
    }

    pub(crate) fn table(&self) -> Vec<SectionInfo> {
        let info = |entry: &Entry| SectionInfo {
            tag: entry.tag.escape_ascii().to_string(),
            offset: entry.offset as usize,
            length: entry.length as usize,
        };
        self.entries.iter().map(info).collect()
    }
}

/// Copies whole records out of bytes of any alignment.
fn copy_records<T: Pod>(bytes: &[u8]) -> Vec<T> {
    let mut records = vec![T::zeroed(); bytes.len() / size_of::<T>()];
    bytemuck::cast_slice_mut(&mut records).copy_from_slice(bytes);
    records
}

fn describe(tag: Tag) -> String {
    format!("section {}", tag.escape_ascii())
}

/// Frames `sections`, leaving out the empty ones.
pub(crate) fn write(sections: &[(Tag, &[u8])]) -> Result<Vec<u8>, Error> {
    let sections: Vec<_> = sections.iter().filter(|(_, body)| !body.is_empty()).collect();
    let mut end = size_of::<Header>() + sections.len() * size_of::<Entry>();
    let mut entries = Vec::with_capacity(sections.len());
    for &&(tag, body) in &sections {
        let offset = end.next_multiple_of(ALIGNMENT);
        end = offset + body.len();
        ensure(u32::try_from(end).is_ok(), "the room", "it is larger than 4 GiB")?;
        let checksum = crc32fast::hash(body);
        entries.push(Entry { tag, offset: offset as u32, length: body.len() as u32, checksum });
    }
    let table: &[u8] = bytemuck::cast_slice(&entries);
    let header = Header {
        magic: MAGIC,
        version: FORMAT_VERSION,
        length: end as u32,
        sections: entries.len() as u32,
        table_checksum: crc32fast::hash(table),
    };
    let mut bytes = Vec::with_capacity(end);
    bytes.extend_from_slice(bytemuck::bytes_of(&header));
    bytes.extend_from_slice(table);
    for (entry, (_, body)) in entries.iter().zip(sections) {
        bytes.resize(entry.offset as usize, 0);
        bytes.extend_from_slice(body);
    }
    Ok(bytes)
}

/// A file that holds the whole of `plain`, compressed.
pub(crate) fn compress(plain: &[u8]) -> Result<Vec<u8>, Error> {
    let length = (plain.len() as u32).to_le_bytes();
    write(&[(COMPRESSED, &[&length[..], &zlib::compress(plain)].concat())])
}

/// The file that a compressed one holds. A plain one is given back unchecked.
pub(crate) fn decompress(bytes: &[u8]) -> Result<Cow<'_, [u8]>, Error> {
    if !bytes.get(size_of::<Header>()..).is_some_and(|table| table.starts_with(&COMPRESSED)) {
        return Ok(bytes.into());
    }
    let (part, body) = (describe(COMPRESSED), Container::open(bytes)?.section(COMPRESSED));
    let (length, stream) = (body.and_then(<[u8]>::split_first_chunk))
        .ok_or_else(|| Error::invalid(&part, "it is cut short"))?;
    Ok(zlib::decompress(stream, u32::from_le_bytes(*length) as usize, &part)?.into())
}
