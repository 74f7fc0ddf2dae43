//! The words in which a template says how a decal behaves.

use grime_core::behaviour;
use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

/// An enum for JSON, with some of the variants of one that the baker uses.
macro_rules! words_for {
    ($name:ident = $inner:ty: $($variant:ident)*) => {
        #[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize, Deserialize, JsonSchema)]
        #[serde(rename_all = "lowercase")]
        pub enum $name {
            $($variant),*
        }

        impl From<$name> for $inner {
            fn from(word: $name) -> Self {
                match word {
                    $($name::$variant => Self::$variant),*
                }
            }
        }
    };
}

words_for!(Layer = behaviour::Layer: Wear Stain Crack Growth Litter);
words_for!(Habit = behaviour::Habit: Loose Hanging Low Handmade Route Edge Corner Square);
words_for!(Cause = behaviour::Cause: Age Fire Water Feet Neglect Vent Pipe Drain Sink Machine);
words_for!(Glow = grime_format::Glow: None Dim Bright Intense);
