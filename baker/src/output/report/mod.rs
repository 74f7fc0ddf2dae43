//! `report.html`: one page, with no script and no link out, that shows what was baked.

mod cards;
mod html;
mod plan;
mod survey;

use std::collections::BTreeMap;

use grime_format::{Manifest, Surface};

use super::room_path;
pub(crate) use cards::{RoomCard, TemplateCard, thumbnail};
use grime_input::wording::{bytes, count};
use html::{Html, put, text};
pub(crate) use plan::DecalLayers;

pub(crate) const FILE_NAME: &str = "report.html";
/// Every report has this near its start.
pub(super) const MARK: &str = r#"<meta name="generator" content="grime">"#;
/// With more rooms than this, each gets a sketch in place of its full plans.
pub(crate) const DETAILED_ROOMS: usize = 24;
/// Different warnings that are listed, and the places that are named for each.
const MOST_WARNINGS: usize = 200;
const MOST_PLACES: usize = 8;

/// All that the page shows.
pub(crate) struct Report<'a> {
    /// It lists every file but the report.
    pub manifest: &'a Manifest,
    pub rooms: BTreeMap<&'a str, &'a RoomCard>,
    pub templates: &'a BTreeMap<String, TemplateCard>,
    /// The rooms and templates that each warning is about.
    pub warnings: BTreeMap<String, Vec<&'a str>>,
}

impl Report<'_> {
    pub(crate) fn to_html(&self) -> String {
        let mut page = Html::default();
        put!(page, "<!doctype html>\n<html lang=\"en\"><head><meta charset=\"utf-8\">{MARK}\n");
        put!(page, r#"<meta name="viewport" content="width=device-width">"#);
        put!(
            page,
            r#"<meta http-equiv="Content-Security-Policy" content="default-src 'none'; img-src data:; style-src 'unsafe-inline'">"#
        );
        // A checkout may have changed the style sheet's line ends.
        let style = include_str!("style.css").replace('\r', "");
        put!(page, "<title>grime report</title>\n<style>\n{style}</style></head><body>\n");
        self.heading(&mut page);
        self.warning_list(&mut page);
        self.room_list(&mut page);
        for (id, card) in self.templates {
            self.template(id, card, &mut page);
        }
        put!(page, "</body></html>\n");
        page.0
    }

    fn size(&self, path: &str) -> u64 {
        self.manifest.files.get(path).map_or(0, |file| file.size)
    }

    fn heading(&self, page: &mut Html) {
        let total = |end: &str| {
            let files = self.manifest.files.iter().filter(|(path, _)| path.ends_with(end));
            bytes(files.map(|(_, file)| file.size).sum())
        };
        let figures = [
            ("Rooms", count(self.rooms.len() as u64)),
            ("Decals", count(self.rooms.values().map(|card| u64::from(card.decals)).sum())),
            ("Room files", total(".room")),
            ("GPU textures", total(".ktx2")),
            ("PNG textures", total(".png")),
            ("Warnings", count(self.warnings.values().map(|places| places.len() as u64).sum())),
        ];
        put!(page, "<h1>Bake report <small>{}</small></h1><dl>", text(&self.manifest.generator));
        for (label, figure) in figures {
            put!(page, "<div><dt>{label}</dt><dd>{figure}</dd></div>");
        }
        put!(page, "</dl>\n");
    }

    fn warning_list(&self, page: &mut Html) {
        if self.warnings.is_empty() {
            return;
        }
        let rest = |all: usize, shown| {
            if all > shown { format!(" and {} more", all - shown) } else { String::new() }
        };
        put!(page, "<h2>Warnings</h2><ul class=\"warnings\">\n");
        for (warning, places) in self.warnings.iter().take(MOST_WARNINGS) {
            let named = places[..places.len().min(MOST_PLACES)].join(", ");
            put!(
                page,
                "<li><b>{}{}</b> {}</li>\n",
                text(&named),
                rest(places.len(), MOST_PLACES),
                text(warning)
            );
        }
        put!(page, "</ul>{}\n", rest(self.warnings.len(), MOST_WARNINGS));
    }

    fn room_list(&self, page: &mut Html) {
        put!(page, "<h2>Rooms</h2>{}", plan::legend());
        let detailed = self.rooms.len() <= DETAILED_ROOMS;
        if !detailed {
            put!(
                page,
                "<p>Counts are placed / target. Each sketch shows an even sample of the floor's decals; "
            );
            put!(page, "bake a room alone into another folder for its full plan.</p>");
        }
        put!(page, "<div class=\"{}\">\n", if detailed { "rooms" } else { "sketches" });
        for (name, card) in &self.rooms {
            let ([width, height, depth], size) = (card.size, bytes(self.size(&room_path(name))));
            let template = text(card.template.as_deref().unwrap_or("bare"));
            put!(
                page,
                "<article><h3>{}</h3><p>{template} · {width:.1}×{depth:.1}×{height:.1} m · {size}</p>",
                text(name)
            );
            put!(page, "{}", card.plan);
            if detailed {
                tally_table(card, page)
            } else {
                tally_line(card, page)
            }
            put!(page, "{}</article>\n", card.survey);
        }
        put!(page, "</div>\n");
    }

    fn template(&self, id: &str, card: &TemplateCard, page: &mut Html) {
        put!(
            page,
            "<h2>{} <small>{}</small></h2><p>{}</p>",
            text(&card.name),
            text(id),
            text(&card.description)
        );
        put!(page, "<div class=\"template\">");
        if let Some(picture) = &card.picture {
            put!(
                page,
                "<figure><div class=\"atlas\"><img alt=\"The atlas\" src=\"data:image/jpeg;base64,{picture}\">"
            );
            put!(page, "<div style=\"--grid:{}\">", card.grid_size);
            for (slot, (name, used)) in (0..).zip(&card.labels) {
                let (column, row, tag) =
                    (slot % card.grid_size, slot / card.grid_size, if *used { "b" } else { "i" });
                put!(
                    page,
                    "<span><small>{column},{row}</small><{tag}>{}</{tag}></span>",
                    text(name)
                );
            }
            put!(
                page,
                "</div></div><figcaption>Slots are column, row. Those in no palette are in italics.</figcaption></figure>"
            );
        }
        put!(page, "<table><tr><th>Texture<th>Size");
        for path in self.manifest.templates.get(id).into_iter().flat_map(|entry| &entry.textures) {
            put!(
                page,
                "<tr><td>{}<td>{}",
                text(path.rsplit('/').next().unwrap_or(path)),
                bytes(self.size(path))
            );
        }
        put!(page, "</table></div>\n");
    }
}

fn tally_table(card: &RoomCard, page: &mut Html) {
    put!(page, "<table><tr><th>Surface<th>Area<th>Target<th>Placed<th>Of target");
    for (surface, tally) in Surface::ALL.into_iter().zip(&card.tallies) {
        let (target, placed) = (u64::from(tally.target), u64::from(tally.placed));
        let share = (placed * 100 + target / 2)
            .checked_div(target)
            .map_or("–".into(), |share| format!("{share}%"));
        put!(
            page,
            "<tr><td>{}<td>{:.0} m²<td>{}<td>{}<td>{share}",
            surface.name(),
            tally.area,
            count(target),
            count(placed)
        );
    }
    let by_hand = card.decals.saturating_sub(card.tallies.iter().map(|tally| tally.placed).sum());
    put!(page, "<tr><td>by hand<td><td><td>{by_hand}<td></table>");
}

fn tally_line(card: &RoomCard, page: &mut Html) {
    let part = |(surface, tally): (Surface, &grime_format::Tally)| {
        format!("{} {}/{}", surface.name(), tally.placed, tally.target)
    };
    put!(
        page,
        "<p>{}</p>",
        Surface::ALL.into_iter().zip(&card.tallies).map(part).collect::<Vec<_>>().join(", ")
    );
}
