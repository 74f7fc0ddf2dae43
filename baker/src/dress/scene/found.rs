//! Hands placement what the survey found: the surfaces that are seen, and the causes in their shape.

use glam::{Vec3, Vec3Swizzles};
use grime_geometry::{Bvh, Patch, around, contains, grown};
use grime_level::Level;
use grime_place::{Access, DOOR, FIRE, Mesh, Receiver, Surfaces, TRAFFIC, Trigger, WATER};
use grime_survey::{Opening, OpeningKind, Survey};

struct Surveyed<'a>(&'a Survey);

impl Access for Surveyed<'_> {
    fn sees(&self, point: Vec3, normal: Vec3) -> bool {
        self.0.sees(point, normal)
    }

    fn is_playable(&self, point: Vec3) -> bool {
        self.0.is_playable(point)
    }
}

pub(super) fn mesh(survey: &Survey) -> Mesh<'_> {
    let piece_of = |face: &Patch| &survey.pieces[face.face as usize];
    let receiver = |face: &Patch| Receiver {
        role: piece_of(face).role.value,
        substance: piece_of(face).substance.value,
    };
    let is_worn = |part: &&Patch| piece_of(&survey.faces[part.face as usize]).is_underfoot();
    let surfaces = Surfaces {
        bounds: survey.bounds,
        faces: survey.faces.iter().map(|face| (*face, receiver(face))).collect(),
        blockers: survey.blockers().map(|blocker| (blocker, receiver(&blocker))).collect(),
        seen: survey.seen_parts.clone(),
        areas: survey.dressed_areas(),
        worn: survey.seen_parts.iter().filter(is_worn).copied().collect(),
        furnishings: survey.seen_parts.iter().filter(|it| !is_worn(it)).copied().collect(),
    };
    Mesh::new(surfaces, Surveyed(survey))
}

pub(super) fn openings(survey: &Survey) -> Vec<grime_format::Opening> {
    let plain = |found: &Opening| {
        let mut opening = grime_format::Opening::default();
        opening.kind = match found.kind {
            OpeningKind::Doorway => grime_format::OpeningKind::Door,
            OpeningKind::Window => grime_format::OpeningKind::Window,
        };
        (opening.center, opening.normal, opening.size) =
            (found.centre.into(), found.normal.into(), found.size.into());
        opening
    };
    survey.openings.iter().map(plain).collect()
}

/// The triggers that the level's shape raises, but for those that `named` has already, and those in
/// a node whose extras name its trigger.
pub(super) fn triggers(level: &Level, survey: &Survey, named: &[Trigger]) -> Vec<Trigger> {
    /// Metres within which a name and a shape are the same thing.
    const SAME: f32 = 1.3;
    let holes = Bvh::new(survey.openings.iter().map(|opening| around(opening.centre, 3.0)));
    let of_openings = survey.openings.iter().enumerate().filter_map(|(at, opening)| {
        let near = holes.touching([opening.centre; 2]).into_iter();
        let far_side = near
            .map(|other| (other, &survey.openings[other]))
            .find(|&(other, far)| other != at && opening.is_same_hole(far));
        match (opening.kind, far_side) {
            (OpeningKind::Window, _) => Some(window(opening)),
            // One that leads out of the playable space has only a way in.
            (OpeningKind::Doorway, None) => {
                Some(Trigger { inward: opening.normal, ..Trigger::new(DOOR, opening.sill()) })
            }
            (OpeningKind::Doorway, Some((other, far))) => {
                (at < other).then(|| Trigger::new(DOOR, opening.sill().midpoint(far.sill())))
            }
        }
    });
    let of_stairs = survey
        .stairs
        .iter()
        .flat_map(|stairs| [stairs.bottom, stairs.top])
        .map(|end| Trigger::new(TRAFFIC, end));
    let of_flames = survey.flames.iter().map(|&[low, high]| Trigger {
        strength: (low.distance(high) * 1.6).clamp(0.6, 1.8),
        body: 0.5 * (high - low).xz().length(),
        ..Trigger::new(FIRE, low.midpoint(high))
    });

    let known =
        Bvh::new(named.iter().map(|trigger| {
            grown([trigger.position, trigger.position + Vec3::Y * trigger.lift], SAME)
        }));
    let ruled = level.nodes.iter().filter(|node| node.extras.trigger.is_some());
    let ruled: Vec<_> = ruled.filter_map(|node| Some(grown(node.tree_bounds?, 0.05))).collect();
    let is_new = |trigger: &Trigger| {
        let at = [trigger.position; 2];
        !known.touching(at).iter().any(|&other| named[other].kind == trigger.kind)
            && !ruled.iter().any(|&bounds| contains(bounds, at))
    };
    of_openings.chain(of_stairs).chain(of_flames).filter(is_new).collect()
}

fn window(opening: &Opening) -> Trigger {
    Trigger {
        inward: opening.normal,
        half_size: 0.5 * opening.size,
        ..Trigger::new(WATER, opening.centre)
    }
}
