//! What the survey made of a level, as a table.

use std::collections::BTreeMap;

use glam::Vec3;
use grime_format::{Role, Room, ShellPart};

use super::html::{Html, put};
use grime_input::wording::count;

/// The area and the decals of each role and substance. It is empty for a room that has no survey.
pub(super) fn table(room: &Room) -> String {
    let (shell, stage, mut page) = (&room.shell, &room.stage, Html::default());
    let is_plain = |part: &ShellPart| part.base.is_some() && part.role == Role::Structure;
    if stage.walkable.is_empty()
        && (!room.decals.instances.is_empty() || shell.parts.iter().all(is_plain))
    {
        return page.0;
    }
    // Square metres in view and out of it, and decals.
    let mut rows = BTreeMap::<_, ([f32; 2], u64)>::new();
    for part in &shell.parts {
        let triangles =
            shell.indices[part.indices.start as usize..part.indices.end as usize].as_chunks().0;
        let area = |triangle: &[u32; 3]| {
            let [a, b, c] =
                triangle.map(|index| Vec3::from(shell.vertices[index as usize].position));
            0.5 * (b - a).cross(c - a).length()
        };
        rows.entry((part.role, part.substance)).or_default().0[usize::from(part.unseen)] +=
            triangles.iter().map(area).sum::<f32>();
    }
    let mut first = 0;
    for decal in &room.decals.mesh_decals {
        let vertex = room.decals.vertices[room.decals.indices[first] as usize];
        rows.entry((vertex.role(), vertex.substance())).or_default().1 += 1;
        first += decal.index_count as usize;
    }
    let playable = stage.walkable.len() as f32 * stage.walkable_spacing * stage.walkable_spacing;
    put!(
        page,
        "<p>About {} m² are playable, with {} routes. ",
        count(playable as u64),
        stage.routes.len()
    );
    put!(page, "<code>grime inspect</code> on the level gives each part's reasons.</p>");
    put!(page, "<table><tr><th>Role<th>Substance<th>Partly or wholly seen<th>Unseen<th>Decals");
    for ((role, substance), (areas, decals)) in rows {
        let [seen, unseen] = areas.map(|area| count(area.round() as u64));
        put!(
            page,
            "<tr><td>{}<td>{}<td>{seen} m²<td>{unseen} m²<td>{}",
            role.name(),
            substance.name(),
            count(decals)
        );
    }
    page.0 + "</table>"
}
