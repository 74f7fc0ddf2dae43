//! What the words in a name tell of a surface.

use std::collections::BTreeMap;
use std::sync::LazyLock;

use grime_format::Substance::{self, *};
use grime_level::words;

/// Words for what a thing is made of. Of several in one name the earliest row wins, so that
/// `stone_tile` is stone and `painted_metal` metal.
const SUBSTANCES: [(Substance, &str); 13] = [
    (
        Fabric,
        "fabric cloth carpet rug leather textile velvet linen cotton wool silk canvas fur felt \
        denim suede upholstery paper cardboard stoff teppich tissu tela",
    ),
    (Foliage, "leaf foliage ivy fern bush shrub hedge flower vine weed laub feuille hoja"),
    (
        Metal,
        "metal metallic steel iron aluminium aluminum chrome brass bronze copper gold silver \
        zinc rust rusty chain corrugated metall stahl eisen acier acero",
    ),
    (
        Wood,
        "wood wooden timber plank oak pine walnut mahogany birch teak maple parquet plywood \
        hardwood floorboard veneer laminate bark bamboo log holz bois madera legno",
    ),
    (Concrete, "concrete cement asphalt tarmac sidewalk beton hormigon"),
    (
        Stone,
        "stone rock brick cobble cobblestone marble granite slate sandstone limestone flagstone \
        masonry cliff paving pavement boulder stein ziegel pierre brique piedra ladrillo pietra",
    ),
    (Plastic, "plastic rubber vinyl pvc acrylic formica linoleum tyre tire kunststoff plastique"),
    (Plaster, "plaster stucco drywall wallpaper gypsum whitewash putz yeso"),
    (Glass, "glass mirror glazing crystal glas verre vidrio vetro"),
    (Ground, "dirt soil mud sand grass gravel terrain earth lawn turf"),
    (Water, "water ocean sea river lake pond lava slime liquid wasser agua"),
    (Tile, "tile tiled ceramic porcelain mosaic terracotta fliese carrelage azulejo"),
    (Plaster, "paint painted"),
];

/// Things that stand in or hang on a building, and what they are made of if nothing else tells.
const FURNISHINGS: [(Substance, &str); 7] = [
    (
        Fabric,
        "curtain drape drapery banner flag tapestry pillow cushion mattress blanket duvet quilt \
        bedding towel sofa couch armchair rug tablecloth awning tent sack shirt pants trousers \
        jacket coat dress shoe book poster lampshade vorhang kissen rideau cortina",
    ),
    (Foliage, "plant tree leaf foliage ivy fern bush shrub hedge flower vine weed"),
    (Wood, "barrel keg crate chest bookcase bookshelf pallet"),
    (
        Metal,
        "radiator faucet tap hydrant dumpster locker sword chain lantern chandelier lamppost streetlight streetlamp container",
    ),
    (Tile, "toilet bathtub washbasin vase cup mug bowl"),
    (Glass, "bottle"),
    (
        Unknown,
        "prop furniture furnishing decoration clutter bed table desk chair stool bench seat \
        shelf cabinet cupboard wardrobe dresser drawer nightstand counter countertop lamp candle \
        torch sconce brazier picture painting clock tv television monitor computer keyboard \
        fridge refrigerator oven stove sink appliance piano statue sculpture figure character \
        person skin hair pot pan jar basket bucket bin trashcan food toy car truck vehicle \
        bicycle scooter boat cart bus van forklift rack sign neon weapon shield throne bett tisch stuhl schrank chaise \
        silla mesa cama",
    ),
];

const STRUCTURE: &str = "wall floor ceiling roof stair staircase stairway step ramp pillar column \
    arch archway vault beam ground terrain road street sidewalk pavement facade building house \
    bridge platform balcony tunnel corridor doorway baseboard skirting wand boden decke treppe mur \
    plafond pared suelo techo";

/// Words that mean nothing here, but may be run together with one that does.
const FILLERS: &str = "red green blue white black grey gray brown dark light old new rough smooth \
    dirty clean big small large front back top side main base mat material texture tex diffuse \
    albedo color colour frame panel board work block";

/// Substances that mean the same inside any longer word, as in `e7brnmetal`.
const UNMISTAKABLE: [&str; 10] = [
    "metal", "steel", "wood", "concrete", "asphalt", "stone", "brick", "marble", "plaster",
    "carpet",
];

/// Words that turn the one before into a place, as in `bed_room`.
const PLACES: [&str; 6] = ["room", "shop", "store", "house", "hall", "scene"];

/// What one word means.
#[derive(Clone, Copy, Default)]
struct Meaning {
    /// Its row of [`SUBSTANCES`].
    substance: Option<usize>,
    /// Its row of [`FURNISHINGS`].
    furnishing: Option<usize>,
    structure: bool,
}

static DICTIONARY: LazyLock<BTreeMap<&str, Meaning>> = LazyLock::new(|| {
    let mut dictionary = BTreeMap::<_, Meaning>::new();
    let mut define = |words: &'static str, set: &dyn Fn(&mut Meaning)| {
        words.split_whitespace().for_each(|word| set(dictionary.entry(word).or_default()));
    };
    (0..).zip(SUBSTANCES).for_each(|(row, (_, words))| define(words, &|m| m.substance = Some(row)));
    (0..)
        .zip(FURNISHINGS)
        .for_each(|(row, (_, words))| define(words, &|m| m.furnishing = Some(row)));
    define(STRUCTURE, &|meaning| meaning.structure = true);
    define(FILLERS, &|_| {});
    dictionary
});

/// What a name tells, each with the word that tells it.
#[derive(Debug, Clone, Copy, Default, PartialEq)]
pub(crate) struct Hints {
    /// By a word for the substance itself.
    pub substance: Option<(Substance, &'static str)>,
    /// The thing that it names, and what that is usually made of.
    pub furnishing: Option<(Substance, &'static str)>,
    pub structure: Option<&'static str>,
}

/// A word of the dictionary, or its English plural.
fn look_up(word: &str) -> Option<(&'static str, Meaning)> {
    let singulars = [("", ""), ("s", ""), ("es", ""), ("ies", "y"), ("ves", "f")];
    singulars.iter().find_map(|(ending, instead)| {
        let singular = word.strip_suffix(ending)?.to_owned() + instead;
        DICTIONARY.get_key_value(&singular[..]).map(|(known, meaning)| (*known, *meaning))
    })
}

/// A word of the dictionary, or two run together. Parts of other words mean nothing: `textile` has
/// no tile in it, nor `stable` a table.
fn known_words(word: &str) -> Vec<(&'static str, Meaning)> {
    const LONGEST: usize = 32;
    let compound = || {
        (3..word.len().min(LONGEST)).find_map(|at| {
            let (first, second) = word.split_at_checked(at)?;
            Some(vec![look_up(first)?, look_up(second)?])
        })
    };
    look_up(word).map(|known| vec![known]).or_else(compound).unwrap_or_default()
}

pub(crate) fn hints(name: &str) -> Hints {
    let words = words::split(name);
    let is_place = |at: usize| words.get(at + 1).is_some_and(|next| PLACES.contains(&&next[..]));
    let known: Vec<_> = (0..words.len())
        .filter(|&at| !is_place(at))
        .flat_map(|at| known_words(&words[at]))
        .collect();
    let earliest = |row: fn(&Meaning) -> Option<usize>| {
        known.iter().filter_map(|(word, meaning)| Some((row(meaning)?, *word))).min()
    };
    // A compound is what its last word says: a `table_lamp` is a lamp.
    let last_thing =
        known.iter().rev().find_map(|(word, meaning)| Some((meaning.furnishing?, *word)));
    let within_word = || {
        let plain = || (0..words.len()).filter(|&at| !is_place(at)).map(|at| &words[at]);
        let word = UNMISTAKABLE.into_iter().find(|part| plain().any(|word| word.contains(part)))?;
        Some((DICTIONARY.get(word)?.substance?, word))
    };
    // A street's lamp is a lamp, where a wall's shelves may be the wall too.
    let is_built = |word| last_thing.is_none() || !["street", "road"].contains(&word);
    Hints {
        substance: earliest(|meaning| meaning.substance)
            .or_else(within_word)
            .map(|(row, word)| (SUBSTANCES[row].0, word)),
        furnishing: last_thing.map(|(row, word)| (FURNISHINGS[row].0, word)),
        structure: known
            .iter()
            .find(|(word, meaning)| meaning.structure && is_built(*word))
            .map(|(word, _)| *word),
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_substance_is_told_by_whole_words_plurals_and_compounds() {
        let cases = [
            ("M_WoodPlanks_02", Some(Wood)),
            ("brickwall", Some(Stone)),
            ("stone_tiles", Some(Stone)),
            ("Painted_Metal", Some(Metal)),
            ("oak_leaves", Some(Foliage)),
            ("textile", Some(Fabric)),
            ("e7brnmetal", Some(Metal)),
            ("woodland_soil", Some(Ground)),
            ("environment", None),
            ("sandal", None),
            ("Stone_Hall", None),
            ("material_17", None),
        ];
        for (name, expected) in cases {
            assert_eq!(hints(name).substance.map(|(substance, _)| substance), expected, "{name}");
        }
    }

    #[test]
    fn a_thing_is_told_from_a_place() {
        assert_eq!(hints("RedCurtains").furnishing, Some((Fabric, "curtain")));
        assert_eq!(hints("plant_pot").furnishing, Some((Unknown, "pot")));
        assert_eq!(hints("Bed_Room_Walls"), Hints { structure: Some("wall"), ..Hints::default() });
        assert_eq!(hints("StreetLamp").structure, None);
        assert_eq!(hints("stable"), Hints::default());
    }
}
