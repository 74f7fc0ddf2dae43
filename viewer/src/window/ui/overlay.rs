//! The picture under the mouse: turning, picking, the divider, and the markers over it.

use egui::{
    Align2, Color32, CursorIcon, FontId, PointerButton, Pos2, Rect, Response, Sense, Stroke, Ui,
    pos2,
};
use glam::{Vec2, Vec3, Vec4Swizzles};

use super::tools::Tools;
use crate::editing::{Marker, Request};
use crate::window::controls;
use crate::window::link::Link;
use crate::window::session::Session;

const HIGHLIGHT: Color32 = Color32::from_rgb(255, 200, 90);

/// The picture fills `whole`, of which the panel hides a part.
pub(super) fn show(
    ui: &mut Ui,
    whole: Rect,
    tools: &mut Tools,
    session: &mut Session,
    link: Option<&mut Link>,
) {
    let picture =
        ui.interact(ui.max_rect(), ui.scope_id().with("picture"), Sense::CLICK | Sense::DRAG);
    steer(ui, &picture, whole, session);
    if let Some(share) = &mut session.settings.divider {
        divider(ui, whole, share);
    }
    let Some(link) = link else { return };
    let clicked = picture.interact_pointer_pos().filter(|_| picture.clicked());
    let on_screen = |at: Pos2| Vec2::new(at.x / whole.width(), at.y / whole.height());
    if let Some(point) = clicked.and_then(|at| session.point_at(on_screen(at))) {
        let [point_in_room, eye] =
            [point, session.eye.position].map(|it| (it - session.room().origin).into());
        link.send(match tools.marker {
            Some(marker) => Request::Drop(marker, [point_in_room, eye]),
            None => Request::Pick(point_in_room, link.state.age),
        });
        tools.picked = tools.marker.is_none().then_some(point).or(tools.picked);
    }
    if tools.cursor.is_some() {
        markers(ui, whole, session, (link, tools.picked));
    }
}

fn steer(ui: &Ui, picture: &Response, whole: Rect, Session { eye, mode, .. }: &mut Session) {
    const POINTS_PER_NOTCH: f32 = 40.0;
    let drag = Vec2::new(picture.drag_delta().x, picture.drag_delta().y);
    if picture.dragged_by(PointerButton::Primary) {
        mode.turn(eye, drag);
    } else if picture.dragged() {
        controls::pan(eye, drag / whole.height());
    }
    let scrolled = ui.input(|input| input.smooth_scroll_delta.y);
    if picture.hovered() && scrolled != 0.0 {
        mode.zoom(eye, scrolled / POINTS_PER_NOTCH);
    }
}

fn divider(ui: &Ui, whole: Rect, share: &mut f32) {
    let handle = Rect::from_center_size(
        pos2(whole.width() * *share, whole.center().y),
        egui::vec2(14.0, whole.height()),
    );
    let handle = ui
        .interact(handle, ui.scope_id().with("divider"), Sense::DRAG)
        .on_hover_cursor(CursorIcon::ResizeHorizontal);
    *share = (*share + handle.drag_delta().x / whole.width())
        .clamp(0.01, (ui.max_rect().right() - 8.0).max(16.0) / whole.width().max(16.0));
    let x = whole.width() * *share;
    ui.painter().vline(x, whole.y_range(), Stroke::new(2.0, Color32::WHITE));
    ui.painter().circle_filled(pos2(x, whole.center().y), 7.0, Color32::WHITE);
    for (side, align, word) in
        [(-10.0, Align2::RIGHT_TOP, "before"), (10.0, Align2::LEFT_TOP, "after")]
    {
        caption(ui, pos2(x + side, 10.0), align, word, Color32::WHITE);
    }
}

fn caption(ui: &Ui, at: Pos2, align: Align2, text: &str, color: Color32) {
    let text = ui.painter().layout_no_wrap(text.into(), FontId::proportional(13.0), color);
    let place = align.anchor_size(at, text.size());
    ui.painter().rect_filled(place.expand(3.0), 3.0, Color32::from_black_alpha(150));
    ui.painter().galley(place.min, text, color);
}

/// The dropped markers, the picked point and the box around its piece.
fn markers(ui: &Ui, whole: Rect, session: &Session, (link, picked): (&Link, Option<Vec3>)) {
    let (clip_from_world, origin) =
        (session.eye.clip_from_here(whole.aspect_ratio()), session.room().origin);
    let place = |point: Vec3| {
        let clip = clip_from_world * point.extend(1.0);
        let at = clip.xy() / clip.w * Vec2::new(0.5, -0.5) + 0.5;
        (clip.w > crate::camera::Eye::NEAR).then(|| whole.lerp_inside([at.x, at.y]))
    };
    for &(marker, point) in &link.state.markers {
        let Some(at) = place(origin + Vec3::from(point)) else { continue };
        let (word, color) = match marker {
            Marker::Fire => ("fire", Color32::from_rgb(255, 130, 60)),
            Marker::Water => ("water", Color32::from_rgb(90, 170, 255)),
            Marker::Start => ("start", Color32::from_rgb(110, 230, 130)),
        };
        ui.painter().circle(at, 5.0, color, Stroke::new(1.0, Color32::BLACK));
        caption(ui, at + egui::vec2(12.0, 0.0), Align2::LEFT_CENTER, word, color);
    }
    if let Some(at) = picked.and_then(place) {
        ui.painter().circle_stroke(at, 6.0, Stroke::new(2.0, HIGHLIGHT));
    }
    let Some(surface) = &link.state.surface else { return };
    let corner = |bits: usize| {
        place(origin + Vec3::from([0, 1, 2].map(|axis| surface.bounds[bits >> axis & 1][axis])))
    };
    let sides = (0..8)
        .flat_map(|from| [1, 2, 4].map(|axis| (from, from | axis)))
        .filter(|(from, to)| from != to);
    for (from, to) in sides.filter_map(|(from, to)| corner(from).zip(corner(to))) {
        ui.painter().line_segment([from, to], Stroke::new(1.0, HIGHLIGHT.gamma_multiply(0.7)));
    }
}
