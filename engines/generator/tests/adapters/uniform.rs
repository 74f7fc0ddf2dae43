//! The room's uniform as an array of `vec4u`, which every engine can bind without knowing its fields.

use naga::{ArraySize, Module, ScalarKind, TypeInner};

/// The bytes of a `vec4u`.
const WORD: u32 = 16;
/// The words of the matrix that adapters put after the room's fields.
const PLACEMENT_WORDS: u32 = 4;

pub struct Field {
    pub name: String,
    /// Where it starts and how long it is, in 32-bit numbers.
    pub start: u32,
    pub count: u32,
    pub is_float: bool,
    is_array: bool,
}

pub struct Uniform {
    pub fields: Vec<Field>,
    /// The word at which the fields end and the placement starts.
    pub placement: u32,
}

impl Uniform {
    /// Reads the layout of `GrimeRoom`.
    pub fn of(module: &Module) -> Self {
        let mut types = module.types.iter().map(|(_, ty)| ty);
        let room = types.find(|ty| ty.name.as_deref() == Some("GrimeRoom")).unwrap();
        let TypeInner::Struct { members, span } = &room.inner else { unreachable!() };
        let field = |member: &naga::StructMember| {
            let name = member.name.clone().unwrap();
            let (kind, count, is_array) = match module.types[member.ty].inner {
                TypeInner::Scalar(scalar) => (scalar.kind, 1, false),
                TypeInner::Vector { size, scalar } => (scalar.kind, size as u32, false),
                TypeInner::Array { base, size: ArraySize::Constant(length), stride: WORD }
                    if module.types[base].inner.scalar_kind() == Some(ScalarKind::Uint) =>
                {
                    (ScalarKind::Uint, 4 * length.get(), true)
                }
                _ => panic!("{name} is not a scalar, a vector or an array of vec4u"),
            };
            assert!(
                matches!(kind, ScalarKind::Float | ScalarKind::Uint),
                "{name} is not f32 or u32"
            );
            Field {
                name,
                start: member.offset / 4,
                count,
                is_float: kind == ScalarKind::Float,
                is_array,
            }
        };
        Self { fields: members.iter().map(field).collect(), placement: span / WORD }
    }

    pub fn words(&self) -> u32 {
        self.placement + PLACEMENT_WORDS
    }

    /// Makes each use of `grime_room` read `grime_words`.
    pub fn lower(&self, source: &str) -> String {
        let mut fields: Vec<_> = self.fields.iter().collect();
        // One name may start with another.
        fields.sort_by_key(|field| std::cmp::Reverse(field.name.len()));
        let mut source = source.replace("GRIME_PLACEMENT", &format!("{}u", self.placement));
        for Field { name, start, count, is_float, is_array } in fields {
            let word = start / 4;
            if *is_array {
                source = source
                    .replace(&format!("grime_room.{name}["), &format!("grime_words[{word}u + "));
                continue;
            }
            let bits = format!(
                "grime_words[{word}].{}",
                &"xyzw"[*start as usize % 4..][..*count as usize]
            );
            let value = match (is_float, count) {
                (false, _) => bits,
                (true, 1) => format!("bitcast<f32>({bits})"),
                (true, _) => format!("bitcast<vec{count}f>({bits})"),
            };
            source = source.replace(&format!("grime_room.{name}"), &value);
        }
        source
    }
}
