//! The two ways to a file: from a baked room alone, and from a level that has just been dressed.

use glam::DMat4;
use grime_format::Room;
use grime_level::Read;
use serde_json::json;

use crate::baked::{bake_box, bake_level};
use crate::context::Context;
use crate::error::Error;
use crate::face::Face;
use crate::finish::Detail;
use crate::gltf::{self, Document, Record, Writer};
use crate::options::{Mode, Options, Progress, Report};
use crate::overlay::{Overlay, Split};
use crate::pictures::{Pictures, ReadPng};
use crate::surveyed::Surveyed;
use crate::{batches, columns, shell};

/// A baked room, and how to write it.
#[derive(Clone, Copy)]
pub struct Job<'a> {
    pub room: &'a Room,
    pub read_png: ReadPng<'a>,
    pub options: Options,
    pub progress: Progress<'a>,
}

impl<'a> Job<'a> {
    fn context(&self) -> Context<'a> {
        let Self { room, read_png, options, progress } = *self;
        Context { room, pictures: Pictures(read_png), options, progress }
    }

    /// The room under one node: its decals, and unless `decals_only` its shell and its coat.
    pub fn export(&self, decals_only: bool) -> Result<Vec<u8>, Error> {
        let (context, room) = (self.context(), self.room);
        let (mut document, mut nodes, mut faces) =
            (Document::new(&room.info.name), Vec::new(), Vec::new());
        if !decals_only {
            nodes = shell::add(&mut document, context.pictures, room)?;
            faces = [Face::all_of(&room.shell), columns::faces(room)].concat();
        }
        let overlay = Overlay::new(context, faces, Detail::ShellColor, Split::Whole)?;
        nodes.extend(overlay.add(&mut document, DMat4::IDENTITY, &mut Report::default()));
        shell::show(&mut document, room, nodes)?;
        document.finish()
    }

    /// A box room, dressed.
    pub fn dress_box(&self) -> Result<(Vec<u8>, Report), Error> {
        let (context, room, mode) = (self.context(), self.room, self.options.mode);
        let (mut document, mut report) = (Document::new(&room.info.name), Report::default());
        let mut faces = Face::all_of(&room.shell);
        let nodes = match mode {
            Mode::Baked => bake_box(context, &mut document, &mut report)?,
            Mode::OverlayOnly => {
                // The shell's props only stand in for the game's own.
                faces.retain(|face| room.shell.parts[face.part as usize].base.is_some());
                Vec::new()
            }
            Mode::Overlay => {
                faces.extend(columns::faces(room));
                shell::add(&mut document, context.pictures, room)?
            }
        };
        shell::show(&mut document, room, nodes)?;
        if mode != Mode::Baked {
            let (overlay, record) = (
                Overlay::new(context, faces, Detail::ShellColor, Split::ByArea)?,
                Record::before(&document),
            );
            let nodes = overlay.add(&mut document, DMat4::IDENTITY, &mut report);
            record.close(
                &mut document,
                json!({ "name": "grime", "translation": room.info.origin }),
                nodes,
                &room.info.name,
            )?;
        }
        Ok((document.finish()?, report))
    }

    /// A level, dressed in its own coordinates. `read` gives the files that lie beside it.
    pub fn dress_level(&self, source: Surveyed, read: Read) -> Result<(Vec<u8>, Report), Error> {
        let (context, mode, mut report) = (self.context(), self.options.mode, Report::default());
        let mut document = match source.container.filter(|_| mode != Mode::OverlayOnly) {
            Some(container) => gltf::open(container, read, &mut report.warnings)?,
            None => Document::new(&self.room.info.name),
        };
        if mode == Mode::Baked {
            bake_level(context, &mut document, source, &mut report)?;
            gltf::prune(&mut document);
            return Ok((document.finish()?, report));
        }
        if mode == Mode::Overlay && source.container.is_none() {
            let writer = Writer { transform: source.to_file(), ..Writer::PLAIN };
            batches::add_objects(&mut document, source.level, &writer)?;
        }
        let overlay = Overlay::new(
            context,
            source.seen_faces(&self.room.shell),
            Detail::LevelColor,
            Split::ByArea,
        )?;
        let record = Record::before(&document);
        let nodes = overlay.add(&mut document, source.to_file(), &mut report);
        record.close(&mut document, json!({ "name": "grime" }), nodes, &self.room.info.name)?;
        Ok((document.finish()?, report))
    }
}
