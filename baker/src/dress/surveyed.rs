//! Surveys a level with what its extras, its template and its room say, and warns of a result that
//! is probably not what was meant.

use glam::Vec3;
use grime_format::{Role, Weather};
use grime_geometry::gap_between;
use grime_level::{Bounds, Level};
use grime_survey::{Basis, Rule, Settings, Survey};

use grime_input::room::{self, RoomSpec};
use grime_input::{SurfaceRule, Template};

/// What the author says of a room's age, surfaces and playable space.
pub(crate) struct Wishes {
    settings: Settings,
    pub age: Option<f32>,
    /// For each rule, where it stands; `None` for a template's, which serves many levels.
    places: Vec<Option<String>>,
    warnings: Vec<String>,
}

impl Wishes {
    /// A template's rules come first, then those of the level's extras, and the room's last.
    pub(crate) fn new(room: &RoomSpec, template: Option<&Template>, level: Option<&Level>) -> Self {
        let mut wishes = Self {
            settings: Settings::default(),
            age: template.and_then(|it| it.age),
            places: Vec::new(),
            warnings: Vec::new(),
        };
        // Whoever asks for snow wants it to fall.
        wishes.settings.outdoors =
            template.and_then(|it| it.shader_layers.weather.cover.as_ref()).map(|_| true);
        wishes.add_rules(template.map_or(&[], |template| &template.surfaces), None, &|at| at);
        if let Some(level) = level {
            let of_nodes = level.nodes.iter().map(|node| (&node.extras, Some(node)));
            for (extras, node) in [(&level.extras, None)].into_iter().chain(of_nodes) {
                let wanted = extras.raw.iter().filter(|(key, _)| {
                    ["age", "outdoors", "starts", "view", "surfaces"].contains(&&key[..])
                });
                for (key, value) in wanted {
                    let place = format!(
                        "{}.extras.grime",
                        node.map_or("the scene".into(), |node| node.place())
                    );
                    match serde_json::from_value(serde_json::json!({ key: value })) {
                        Ok(own) => wishes.add(&own, &place, &|at| level.conversion.to_level(at)),
                        Err(error) => wishes.warnings.push(format!(
                            "{place}.{key} is ignored: {error}; write it as a room file's is"
                        )),
                    }
                }
            }
        }
        wishes.add(&room.grime, "grime", &|at| at);
        wishes
    }

    fn add(&mut self, own: &room::Settings, place: &str, locate: &dyn Fn(Vec3) -> Vec3) {
        self.add_rules(&own.surfaces, Some(place), locate);
        self.settings.starts.extend(own.starts.iter().map(|start| locate(start.get())));
        self.settings.outdoors = own.outdoors.or(self.settings.outdoors);
        match own.age {
            Some(age) if !(0.0..=Weather::RUIN).contains(&age) => {
                self.warnings.push(format!("{place}.age is ignored; give a number from 0 to 3"))
            }
            age => self.age = age.or(self.age),
        }
        self.settings.view = own.view.map_or(self.settings.view, Into::into);
    }

    fn add_rules(
        &mut self,
        rules: &[SurfaceRule],
        place: Option<&str>,
        locate: &dyn Fn(Vec3) -> Vec3,
    ) {
        for (at, rule) in rules.iter().enumerate() {
            if let Some(rule) = rule.resolve(locate) {
                self.settings.rules.push(rule);
                self.places.push(place.map(|place| format!("{place}.surfaces[{at}]")));
            }
        }
    }

    /// The boxes in which everything stays clean, also where a surface only passes through.
    pub(super) fn clean_boxes(&self) -> Vec<Bounds> {
        self.settings.rules.iter().filter_map(Rule::clean_box).collect()
    }

    /// The survey of `level`, and what the author should know of it.
    pub(crate) fn survey(&self, level: &Level) -> (Survey, Vec<String>) {
        let (survey, mut warnings) = (Survey::new(level, &self.settings), self.warnings.clone());
        // In the wrong units nothing else can be judged, and the reader has said so.
        if level.conversion.likely_scale.is_none() {
            warnings.extend(self.unused_rules(&survey));
            warnings.extend(floor_warnings(&survey));
            warnings.extend(role_warning(level, &survey));
        }
        (survey, warnings)
    }

    fn unused_rules(&self, survey: &Survey) -> impl Iterator<Item = String> {
        let rules = self.settings.rules.iter().zip(&self.places).zip(&survey.used_rules);
        rules.filter_map(|((rule, place), &is_used)| {
            let is_used = is_used || rule.clean_box().is_some_and(|clean| gap_between(clean, survey.bounds) == 0.0);
            let place = place.as_ref().filter(|_| !is_used)?;
            Some(format!("{place} picks nothing; `grime inspect` lists the level's materials, nodes and their places"))
        })
    }
}

fn written(point: Vec3) -> String {
    format!("[{:.1}, {:.1}, {:.1}]", point.x, point.y, point.z)
}

fn floor_warnings(survey: &Survey) -> Vec<String> {
    /// Metres each way in plan. Nobody would expect to walk in anything smaller.
    const ROOM_SIZED: f32 = 3.5;
    let lost = survey.lost_starts.iter().map(|&start| {
        format!(
            "the start at {} has no floor under it; give a point over a floor, in metres with Y up",
            written(start)
        )
    });
    let mut warnings: Vec<_> = lost.collect();
    let size = survey.bounds[1] - survey.bounds[0];
    if survey.basis == Basis::Prop && size.x.min(size.z) >= ROOM_SIZED {
        warnings.push(
            "no floor can be walked on, so the level is dressed from outside as a prop; if it is a room, \
             turn its faces inward or make its material double-sided"
                .into(),
        );
    }
    if let Some((point, area)) = survey.left_out {
        let mend = if survey.basis == Basis::Starts {
            format!("add {} to `starts`", written(point))
        } else {
            let own =
                survey.stands(2).last().map_or(String::new(), |&(own, _)| written(own) + ", ");
            format!("give the room \"grime\": {{\"starts\": [{own}{}]}}", written(point))
        };
        warnings.push(format!("{area:.0} m² of enclosed floor cannot be walked to, and stay bare; to dress them, {mend}"));
    }
    warnings
}

/// For a level that is played in, and yet is nearly all furnishing or nearly all undressed.
fn role_warning(level: &Level, survey: &Survey) -> Option<String> {
    /// The least structure that is dressed, as a share of the playable floor.
    const LEAST: f32 = 0.6;
    let structure = survey.pieces.iter().filter(|piece| piece.role.value == Role::Structure);
    let dressed: f32 = structure.map(|piece| piece.dressed_area).sum();
    let others = survey.pieces.iter().filter(|piece| piece.is_static() && !piece.clean);
    let others = others.filter(|piece| piece.role.value != Role::Structure || !piece.is_dressed());
    let largest = others.max_by(|a, b| a.area.total_cmp(&b.area))?;
    (dressed < LEAST * survey.playable_area()).then(|| {
        let test = largest.material.map_or(format!("\"node\": {:?}", level.nodes[largest.node].name), |at| format!("\"material\": {at}"));
        format!(
            "only {dressed:.0} m² are dressed as structure; if its largest other part is built, give the room \
             \"grime\": {{\"surfaces\": [{{{test}, \"role\": \"structure\", \"substance\": \"stone\"}}]}}"
        )
    })
}
