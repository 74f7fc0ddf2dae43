//! What engines and map editors take a name to mean.

use grime_format::Role;

use crate::level::Declared;
use crate::{files, words};

/// Godot's import suffixes that remove a node's mesh. `-col`, `-convcol` and `-occ` keep it.
const GODOT_SUFFIXES: [(&str, &str); 4] = [
    ("colonly", "its name ends in -colonly"),
    ("convcolonly", "its name ends in -convcolonly"),
    ("navmesh", "its name ends in -navmesh"),
    ("occonly", "its name ends in -occonly"),
];
const UNREAL_PREFIXES: [&str; 5] = ["ucx_", "ubx_", "usp_", "ucp_", "mcdcx_"];
/// How meshes that are never drawn are named by habit, in Unity and elsewhere.
const PROXIES: [&str; 5] = ["collider", "collision", "navmesh", "occluder", "hitbox"];
/// What may follow one of those: `Wall_CollisionMesh`.
const SHAPES: [&str; 7] = ["mesh", "shape", "box", "hull", "proxy", "geo", "volume"];
/// What follows `trigger` in a volume's name. A `Trigger_Plate` is there to be seen.
const TRIGGERS: [&str; 11] = [
    "once",
    "multiple",
    "hurt",
    "push",
    "teleport",
    "changelevel",
    "secret",
    "volume",
    "zone",
    "area",
    "box",
];
/// What follows `func` in the class of a brush entity that moves.
const MOVERS: [&str; 6] = ["door", "plat", "train", "rotating", "button", "bobbing"];
/// The textures of Quake, Source and their kin that a map's compiler never draws.
const TOOL_TEXTURES: [&str; 26] = [
    "clip",
    "playerclip",
    "monsterclip",
    "npcclip",
    "botclip",
    "weapclip",
    "fullclip",
    "skip",
    "hint",
    "hintskip",
    "trigger",
    "aaatrigger",
    "origin",
    "nodraw",
    "nodrawnonsolid",
    "caulk",
    "areaportal",
    "clusterportal",
    "donotenter",
    "blocklight",
    "blocklos",
    "invisible",
    "collision",
    "collider",
    "navmesh",
    "occluder",
];
const SKIES: [&str; 4] = ["sky", "skybox", "skydome", "skysphere"];
/// What may stand beside `sky`. Any word would not do: `Sky_Blue` is a paint.
const SKY_WORDS: [&str; 14] = [
    "box",
    "dome",
    "sphere",
    "day",
    "night",
    "dusk",
    "sunset",
    "clouds",
    "cloudy",
    "stars",
    "hdri",
    "panorama",
    "gradient",
    "background",
];
/// Words that only say what kind of asset a name belongs to.
const ASSET_WORDS: [&str; 10] =
    ["mat", "material", "mi", "mtl", "tex", "texture", "sm", "bp", "mesh", "tools"];

/// The role that a name gives its own node, and not those beneath it.
pub(super) fn of_node(name: &str, has_mesh: bool) -> Declared {
    let ignored = |reason| Some((Role::Ignored, reason));
    let (lower, words) = (name.to_lowercase(), words::split(name));
    if let Some((_, reason)) = GODOT_SUFFIXES.iter().find(|(end, _)| has_suffix(&lower, end)) {
        return ignored(*reason);
    }
    if UNREAL_PREFIXES.iter().any(|prefix| lower.starts_with(prefix)) {
        return ignored("its name starts as Unreal's collision meshes do");
    }
    if is_proxy(&words) {
        return ignored("it is named as a collision or navigation mesh");
    }
    // An empty is never drawn, and may well be named for a trigger of grime's.
    if has_mesh && (words == ["trigger"] || has_pair(&words, "trigger", &TRIGGERS)) {
        return ignored("it is named as a trigger volume");
    }
    (has_mesh && is_sky(name)).then_some((Role::Backdrop, "it is named as the sky"))
}

/// The role that a name gives its node and all beneath it.
pub(super) fn of_tree(name: &str) -> Declared {
    let (lower, words) = (name.to_lowercase(), words::split(name));
    if has_suffix(&lower, "noimp") {
        Some((Role::Ignored, "its name, or one above it, ends in -noimp"))
    } else if words.len() == 1 && is_proxy(&words) {
        Some((Role::Ignored, "it is in a group of collision or navigation meshes"))
    } else if has_suffix(&lower, "rigid") {
        Some((Role::Moving, "its name, or one above it, ends in -rigid"))
    } else {
        has_pair(&words, "func", &MOVERS).then_some((Role::Moving, "it is an entity that moves"))
    }
}

/// The role that a material gives its triangles, by its name or those of its texture.
pub(crate) fn of_material(name: &str, texture_names: &[String]) -> Declared {
    let of_name = |path: &str| {
        let name = files::file_name(path);
        let joined = meaningful(name).concat();
        // `null` in small letters is what exporters call no material at all.
        if TOOL_TEXTURES.contains(&joined.trim_start_matches("tools")) || name == "NULL" {
            return Some((Role::Ignored, "its material is a map editor's tool texture"));
        }
        let is_in_skies = path.split(['/', '\\']).rev().skip(1).any(|folder| folder == "skies");
        (is_in_skies || is_sky(name)).then_some((Role::Backdrop, "its material is a sky"))
    };
    // A mirror or a painting may show a picture of the sky, so a name of its own decides.
    let is_unnamed = meaningful(name).is_empty();
    of_name(name).or_else(|| texture_names.iter().filter(|_| is_unnamed).find_map(|it| of_name(it)))
}

/// Godot's test: after `-` or `_` at the end, but for a copy's number; or after `$` anywhere.
fn has_suffix(lower: &str, suffix: &str) -> bool {
    let name = lower.trim_end_matches(|c: char| c.is_ascii_digit() || "._ ".contains(c));
    name.strip_suffix(suffix).is_some_and(|rest| rest.ends_with(['-', '_']))
        || name.split('$').skip(1).any(|part| part.starts_with(suffix))
}

fn has_pair(words: &[String], first: &str, seconds: &[&str]) -> bool {
    words.windows(2).any(|pair| pair[0] == first && seconds.contains(&pair[1].as_str()))
}

/// Whether a name starts or ends with a word for a proxy.
fn is_proxy(words: &[String]) -> bool {
    let words: Vec<&str> = words.iter().map(String::as_str).collect();
    let is_word = |word: &str| PROXIES.contains(&word.strip_suffix('s').unwrap_or(word));
    let shapes = words.iter().rev().take_while(|word| SHAPES.contains(word)).count();
    match (&words[..], &words[..words.len() - shapes]) {
        ([.., "nav" | "navigation", "mesh"] | ["nav", "mesh", ..], _) => true,
        (_, [.., "no" | "with" | "without" | "has" | "and", _]) => false,
        (_, [first, .., last]) => is_word(first) || is_word(last),
        (_, [only]) => is_word(only),
        _ => false,
    }
}

fn is_sky(name: &str) -> bool {
    let words = meaningful(name);
    let is_beside = |word: &String| word == "sky" || SKY_WORDS.contains(&word.as_str());
    SKIES[1..].iter().any(|sky| words.concat().contains(sky))
        || (words::has_any(&words, &SKIES) && words.iter().all(is_beside))
}

/// The words of a name, but for single letters and those that any asset may have.
fn meaningful(name: &str) -> Vec<String> {
    let mut words = words::split(name);
    words.retain(|word| word.len() > 1 && !ASSET_WORDS.contains(&word.as_str()));
    words
}
