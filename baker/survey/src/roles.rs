//! Tells structure from furnishings, by names and by shape. When unsure it says furnishing, which
//! gets less.

use std::collections::BTreeMap;

use grime_format::{Role, Substance};
use grime_level::Level;
use rayon::prelude::*;

use crate::floor::Floor;
use crate::piece::{Piece, Verdict};
use crate::probes::{Prober, Vote};
use crate::tracer::{Scene, Tracer};
use crate::vocabulary::hints;
use crate::{cloth, evidence, stairs};

/// What a piece's shape says of it.
#[derive(Clone, Copy, PartialEq)]
enum Shape {
    /// So large that no name can make it a furnishing.
    Building,
    Stairs,
    Floor,
    Wall,
    Ceiling,
    Pillar,
    /// Too slender to be built with: a post or a trunk.
    Pole,
    /// It is small, shallow, and of the same material as the wall that it touches.
    Boss,
    /// One of many such, all alike.
    Brick,
    Lining,
    Cloth,
    Mat,
    Free,
    /// It faces no open space.
    Hidden,
}

impl Shape {
    fn is_structure(self) -> bool {
        matches!(
            self,
            Self::Building
                | Self::Stairs
                | Self::Floor
                | Self::Wall
                | Self::Ceiling
                | Self::Pillar
                | Self::Brick
        )
    }

    fn reason(self) -> &'static str {
        match self {
            Self::Building => "it is as large as a part of a building",
            Self::Stairs => "it is a step of a stair",
            Self::Floor => "it is walked on",
            Self::Wall => "it runs from floor to ceiling, with nothing behind it",
            Self::Ceiling => "it is overhead, with nothing behind it",
            Self::Pillar => "it is tall and slender, and runs from floor to ceiling",
            Self::Pole => "it is a pole",
            Self::Brick => "it is one of many like blocks that are set in a wall",
            Self::Lining | Self::Boss => "it stands against or hangs on the structure",
            Self::Cloth => "it is a thin sheet that hangs in folds",
            Self::Mat => "it lies on the floor",
            Self::Free => "it stands or hangs free",
            Self::Hidden => "it faces no open space",
        }
    }
}

fn shape(prober: &Prober, index: usize) -> Shape {
    /// Metres across. Anything smaller is not worth a ray.
    const TRINKET: f32 = 0.15;
    const POLE: f32 = 0.42;
    let piece = &prober.scene.pieces[index];
    if !piece.is_static() || piece.diagonal() < TRINKET {
        return Shape::Free;
    }
    let is_tall = piece.size.y >= 2.0;
    let is_room = is_tall && piece.breadth() >= 2.8 && piece.area >= 35.0;
    if is_room || piece.breadth() >= 6.0 && piece.area >= 30.0 {
        return Shape::Building;
    }
    if prober.is_lying_on_floor(index) {
        return Shape::Mat;
    }
    let votes = prober.poll(index);
    let share = |vote: Vote| votes[vote as usize] as f32 / votes.iter().sum::<u32>() as f32;
    let is_cloth = share(Vote::Wall) < 0.8 || piece.length() < 5.0;
    if is_cloth && cloth::is_hanging(piece, prober.scene.triangles_of(piece)) {
        return Shape::Cloth;
    }
    if prober.is_hanging_free(index) {
        return Shape::Free;
    }
    let kinds =
        [(Shape::Floor, Vote::Floor), (Shape::Wall, Vote::Wall), (Shape::Ceiling, Vote::Ceiling)];
    let (likeliest, _) =
        kinds.into_iter().max_by_key(|&(_, vote)| votes[vote as usize]).expect("there are three");
    let built: f32 = kinds.iter().map(|&(_, vote)| share(vote)).sum();
    let is_long_wall = piece.upright > 0.7 && piece.length() >= 5.0 && piece.size.y >= 0.5;
    let is_pillar = piece.size.y >= 2.9_f32.max(2.0 * piece.length())
        && piece.breadth() >= 0.4 * piece.length();
    match () {
        _ if is_tall && piece.length() < POLE && votes != [0; 5] => Shape::Pole,
        _ if built >= 0.4 => likeliest,
        _ if is_long_wall && (is_tall || piece.breadth() < 0.5) => Shape::Building,
        _ if prober.is_set_in_wall(index) => Shape::Boss,
        _ if is_pillar && built + share(Vote::Lining) >= 0.5 => Shape::Pillar,
        _ if votes == [0; 5] => Shape::Hidden,
        _ if built + share(Vote::Lining) >= 0.5 => Shape::Lining,
        _ => Shape::Free,
    }
}

/// The pieces that are a stair's treads, or its risers in a material of their own.
fn find_steps(floor: &Floor, pieces: &[Piece], shapes: &mut [Shape]) {
    const TALLEST_RISER: f32 = 0.55;
    let mut is_tread = vec![false; floor.cells.len()];
    let mut is_step = vec![false; pieces.len()];
    for cell in stairs::find(floor).into_iter().flat_map(|(_, cells)| cells) {
        (is_tread[cell], is_step[floor.cells[cell].piece]) = (true, true);
    }
    let is_riser = |piece: &Piece| {
        let is_at_top =
            |cell: usize| (floor.cells[cell].position.y - piece.bounds[1].y).abs() < 0.02;
        piece.size.y < TALLEST_RISER
            && piece.size.z < 0.02
            && floor.around(piece.centre(), 1).any(|cell| is_tread[cell] && is_at_top(cell))
    };
    for ((piece, shape), is_step) in pieces.iter().zip(shapes).zip(is_step) {
        if matches!(shape, Shape::Free | Shape::Lining) && (is_step || is_riser(piece)) {
            *shape = Shape::Stairs;
        }
    }
}

/// A picture may share a palette with its wall, but there are not dozens of it.
fn find_bricks(pieces: &[Piece], shapes: &mut [Shape]) {
    const MANY: usize = 16;
    let mut alike = BTreeMap::<_, Vec<usize>>::new();
    for at in (0..pieces.len()).filter(|&at| shapes[at] == Shape::Boss) {
        alike.entry((pieces[at].material, pieces[at].triangles.len())).or_default().push(at);
    }
    for members in alike.values() {
        members.iter().for_each(|&at| {
            shapes[at] = if members.len() >= MANY { Shape::Brick } else { Shape::Lining }
        });
    }
}

/// What a material is used for.
#[derive(Clone, Copy, PartialEq)]
enum Use {
    /// Most of it is structure by its shape.
    Building,
    /// It is on next to nothing of the structure.
    Rare,
    /// It tells nothing, as a palette that is on everything does not.
    Mixed,
}

fn uses(level: &Level, pieces: &[Piece], shapes: &[Shape]) -> BTreeMap<Option<usize>, Use> {
    let mut areas = BTreeMap::<_, [f32; 2]>::new();
    for (piece, &shape) in pieces.iter().zip(shapes) {
        if piece.is_static() && shape != Shape::Hidden {
            areas.entry(piece.material).or_default()[usize::from(shape.is_structure())] +=
                piece.area;
        }
    }
    let [all_other, all_built] =
        [0, 1].map(|kind| areas.values().map(|area| area[kind]).sum::<f32>());
    let is_named = |at: usize| hints(&level.materials[at].part.name).structure.is_some();
    let use_of = |material: Option<usize>, [other, built]: [f32; 2]| match () {
        _ if built < 15.0_f32.min(0.04 * all_built) && !material.is_some_and(is_named) => Use::Rare,
        _ if built > 2.0 * other && built + other < 0.9 * (all_built + all_other) => Use::Building,
        _ => Use::Mixed,
    };
    areas.into_iter().map(|(material, area)| (material, use_of(material, area))).collect()
}

/// Gives every static piece its role. `named` is what each one's names suggest.
pub(crate) fn judge(
    level: &Level,
    tracer: &Tracer,
    floor: &Floor,
    named: Vec<Option<Verdict<Role>>>,
    pieces: &mut [Piece],
) {
    let prober = Prober { scene: Scene { tracer, pieces }, floor, areas: floor.unbroken_areas() };
    let mut shapes: Vec<Shape> =
        (0..pieces.len()).into_par_iter().map(|at| shape(&prober, at)).collect();
    find_steps(floor, pieces, &mut shapes);
    find_bricks(pieces, &mut shapes);
    let uses = uses(level, pieces, &shapes);
    for ((piece, shape), named) in pieces.iter_mut().zip(shapes).zip(named) {
        if piece.is_static() {
            piece.is_mat = shape == Shape::Mat || shape == Shape::Floor && piece.size.y < 0.12;
            guess_substance(level, piece, shape, named.as_ref().map(|named| named.value));
            let Verdict { value, reason } =
                role(piece, shape, named, uses.get(&piece.material).copied());
            piece.guess_role(value, reason);
        }
    }
}

/// A prop that is the whole level furnishes nothing, so its hard parts are dressed in full.
pub(crate) fn judge_lone_prop(pieces: &mut [Piece]) {
    if pieces.iter().any(|piece| piece.role.value == Role::Structure) {
        return;
    }
    for piece in pieces.iter_mut().filter(|piece| piece.is_static()) {
        if !matches!(piece.substance.value, Substance::Fabric | Substance::Foliage) {
            piece.guess_role(Role::Structure, "it is a prop, and the whole level");
        }
    }
}

fn guess_substance(level: &Level, piece: &mut Piece, shape: Shape, named: Option<Role>) {
    /// Square metres. Less is a sheet of paper or a lid.
    const SMALLEST_RUG: f32 = 0.4;
    match shape {
        Shape::Cloth => piece.guess_substance(Substance::Fabric, shape.reason()),
        Shape::Mat
            if named != Some(Role::Structure)
                && piece.length() * piece.breadth() >= SMALLEST_RUG =>
        {
            piece.guess_substance(Substance::Fabric, "it lies on the floor like a rug");
        }
        Shape::Building | Shape::Floor
            if piece.upright < 0.1 && piece.area > 100.0 && evidence::is_green(level, piece) =>
        {
            piece.guess_substance(Substance::Ground, "it is wide, level and green");
        }
        _ => {}
    }
}

fn role(
    piece: &Piece,
    shape: Shape,
    named: Option<Verdict<Role>>,
    material: Option<Use>,
) -> Verdict<Role> {
    /// Square metres of lining that are a wall's finish, whatever the material.
    const WHOLE_WALL: f32 = 12.0;
    let by_shape = |role| Verdict::new(role, shape.reason());
    let is_soft = piece.substance.value == Substance::Fabric && piece.upright > 0.3;
    match (shape, named) {
        _ if piece.substance.value == Substance::Foliage => {
            Verdict::new(Role::Furnishing, "it is a plant")
        }
        (Shape::Building, _) if !is_soft => by_shape(Role::Structure),
        (_, Some(named)) if named.value == Role::Furnishing || !is_soft => named,
        (Shape::Cloth, _) if piece.substance.value != Substance::Fabric => {
            by_shape(Role::Structure)
        }
        _ if is_soft => Verdict::new(Role::Furnishing, "it is upright cloth"),
        (Shape::Wall, _)
            if material == Some(Use::Rare) && piece.size.y < 2.9 && piece.area < 10.0 =>
        {
            Verdict::new(Role::Furnishing, "it stands tall, in a material that is not built with")
        }
        _ if shape.is_structure() => by_shape(Role::Structure),
        (Shape::Lining | Shape::Hidden | Shape::Pole, _) if material == Some(Use::Building) => {
            Verdict::new(
                Role::Structure,
                "it lines the structure, in a material that is built with",
            )
        }
        (Shape::Lining | Shape::Hidden, _)
            if piece.length() * piece.size.y.max(piece.breadth()) >= WHOLE_WALL =>
        {
            Verdict::new(Role::Structure, "it lines a whole wall or ceiling")
        }
        _ => by_shape(Role::Furnishing),
    }
}
