//! What names and materials say of each piece, before its shape is looked at.

use glam::Vec3;
use grime_format::{Alpha, Role, ShellPart, Substance};
use grime_level::{Level, Material, words};

use crate::given::ancestry;
use crate::piece::{Piece, Verdict};
use crate::vocabulary::{Hints, hints};

/// Square metres over which a node that is most of the level is named for the place, not a thing.
const WHOLE_LEVEL: f32 = 60.0;

/// Guesses each piece's substance, and returns the role that its names suggest.
pub(crate) fn read(level: &Level, pieces: &mut [Piece]) -> Vec<Option<Verdict<Role>>> {
    let of_materials: Vec<[Hints; 2]> = level.materials.iter().map(material_hints).collect();
    let of_nodes = node_hints(level, pieces);
    let mut roles = Vec::with_capacity(pieces.len());
    for piece in pieces {
        let [material, texture] = piece.material.map(|at| of_materials[at]).unwrap_or_default();
        let group = ancestry(level, piece.node).filter_map(|node| node.parent);
        // A group's name says what is in it only if that is things, and says nothing of substance.
        let thing = group.map(|parent| of_nodes[parent]).find(|hints| *hints != Hints::default());
        let thing =
            thing.filter(|hints| hints.structure.is_none()).and_then(|hints| hints.furnishing);
        let group = Hints {
            furnishing: thing.map(|(_, word)| (Substance::Unknown, word)),
            ..Hints::default()
        };
        let names = [
            ("material", material),
            ("texture", texture),
            ("node", of_nodes[piece.node]),
            ("group", group),
        ];
        if !piece.has_given_substance {
            let material = piece.material.map(|at| &level.materials[at]);
            piece.substance = substance(piece, material, &names).unwrap_or(piece.substance.clone());
        }
        roles.push(role(&names));
    }
    roles
}

/// Those of its own name, and of its texture's.
fn material_hints(material: &Material) -> [Hints; 2] {
    let textures = material.texture_names.iter().map(|path| hints(words::stem(path)));
    let texture = textures.into_iter().find(|hints| *hints != Hints::default());
    [hints(&material.part.name), texture.unwrap_or_default()]
}

fn node_hints(level: &Level, pieces: &[Piece]) -> Vec<Hints> {
    let mut areas = vec![0.0; level.nodes.len()];
    pieces
        .iter()
        .filter(|piece| piece.is_static())
        .for_each(|piece| areas[piece.node] += piece.area);
    let whole = WHOLE_LEVEL.max(0.8 * areas.iter().sum::<f32>());
    for (at, node) in level.nodes.iter().enumerate().rev() {
        if let Some(parent) = node.parent {
            areas[parent] += areas[at];
        }
    }
    let of_node = |(node, area): (&grime_level::Node, f32)| {
        let names = [&node.name, &node.mesh_name].map(|name| hints(name));
        names
            .into_iter()
            .find(|hints| *hints != Hints::default() && area < whole)
            .unwrap_or_default()
    };
    level.nodes.iter().zip(areas).map(of_node).collect()
}

fn named<T>(value: T, whose: &str, word: &str) -> Verdict<T> {
    Verdict::new(value, format!("its {whose} is named for {word}"))
}

/// A name with words for both, such as `wall_shelf`, leaves it to the shape.
fn role(names: &[(&str, Hints)]) -> Option<Verdict<Role>> {
    let thing = names.iter().find_map(|(whose, hints)| {
        Some(named(
            Role::Furnishing,
            whose,
            hints.furnishing.filter(|_| hints.structure.is_none())?.1,
        ))
    });
    // Furniture borrows the materials of floors and walls, so only a node's name makes structure.
    let (_, node) = names.iter().find(|(whose, _)| *whose == "node")?;
    let built = node.structure.filter(|_| node.furnishing.is_none());
    thing.or(built.map(|word| named(Role::Structure, "node", word)))
}

fn substance(
    piece: &Piece,
    material: Option<&Material>,
    names: &[(&str, Hints)],
) -> Option<Verdict<Substance>> {
    // glTF's default is a wholly rough metal, which nobody means.
    let is_metal = material.is_some_and(|Material { part, .. }| {
        part.metallic >= 0.35 && part.roughness < 0.9 && part.metal_roughness_map.is_none()
    });
    let is_thing = names.iter().any(|(_, hints)| hints.furnishing.is_some());
    let by_name = names.iter().find_map(|(whose, hints)| {
        // A crate is usually wood, but not where its material is a metal.
        let usual = hints.furnishing.filter(|&(usual, _)| {
            usual != Substance::Unknown && !(usual == Substance::Wood && is_metal)
        });
        // A kit's "tile" is a module, of whatever substance.
        let said = hints.substance.filter(|&(_, word)| *whose != "node" || word != "tile");
        // Paint is on plaster only where nothing says that it is on a metal or a thing.
        let said = said.filter(|(_, word)| !word.starts_with("paint") || !is_metal && !is_thing);
        let (substance, word) = said.or(usual.filter(|_| hints.structure.is_none()))?;
        Some(named(substance, whose, word))
    });
    let Some(Material { part, .. }) = material else { return by_name };
    let is_cut_out = piece.see_through && matches!(part.alpha, Alpha::Mask { .. });
    match by_name {
        Some(Verdict { value: Substance::Ground, reason }) if piece.see_through => {
            Some(Verdict::new(Substance::Foliage, reason))
        }
        Some(named) => Some(named),
        None if is_cut_out
            || piece.see_through && part.image.is_some() && part.transmission == 0.0 =>
        {
            // Fences and gratings are cut-outs too, but they are large and flat.
            let is_panel = piece.size.min_element() < 0.03 * piece.diagonal() && piece.area > 1.5;
            (!is_panel).then(|| Verdict::new(Substance::Foliage, "it is a cluster of cut-outs"))
        }
        None if piece.see_through && piece.upright < 0.1 && piece.area > 4.0 => {
            Some(Verdict::new(Substance::Water, "it is wide, level and seen through"))
        }
        None if piece.see_through => Some(Verdict::new(Substance::Glass, "it is seen through")),
        None if is_pane(piece, part) => {
            Some(Verdict::new(Substance::Glass, "it is a plain pane: lit, or black and glossy"))
        }
        None if is_metal => Some(Verdict::new(Substance::Metal, "its material is metallic")),
        None => None,
    }
}

/// Whether a piece stands for a window, a screen or a lamp's cover without being seen through.
fn is_pane(piece: &Piece, part: &ShellPart) -> bool {
    const LARGEST: f32 = 12.0;
    const PANES: [&str; 6] = ["light", "lights", "screen", "pane", "glow", "emissive"];
    let words = words::split(&part.name);
    let is_named = matches!(&words[..], [_]) && words::has_any(&words, &PANES);
    let is_lit = Vec3::from(part.emissive).max_element() >= 0.8;
    let is_black_gloss = Vec3::from(part.color).max_element() < 0.03
        && part.roughness <= 0.25
        && piece.upright > 0.5;
    part.image.is_none() && piece.area < LARGEST && (is_named || is_lit || is_black_gloss)
}

/// Whether a piece's plain colour is that of leaves and grass.
pub(crate) fn is_green(level: &Level, piece: &Piece) -> bool {
    piece.material.map(|at| &level.materials[at].part).is_some_and(|part| {
        let Vec3 { x: red, y: green, z: blue } = part.color.into();
        part.image.is_none() && green > 1.3 * red && green > 2.0 * blue
    })
}
