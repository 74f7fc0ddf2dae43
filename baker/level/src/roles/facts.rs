//! What a file says of a node's role in other ways than by its name.

use crate::level::Declared;

/// What a reader knows of a node beyond its name.
#[derive(Clone, Copy, Default)]
pub(crate) struct Facts {
    pub has_mesh: bool,
    /// Holds for the node alone.
    pub own: Declared,
    /// Holds for all beneath it too.
    pub inherited: Declared,
}
