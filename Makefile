# The baker alone builds without wgpu, so `make bake` needs no GPU or display.
BAKER  := cargo run --release --locked -p grime --no-default-features --
VIEWER := cargo run --release --locked -p grime --
ROOM   ?= great-hall

.PHONY: bake view decal test lint bench adapters interop three engines install-check pictures

bake:
	$(BAKER) bake

view:
	$(VIEWER) bake
	$(VIEWER) view $(ROOM)

# One painter's picture, without building the baker: make decal NAME=ivy
decal:
	@mkdir -p target/decals
	cargo run --locked -p grime-paint --example decal -- $(NAME) "target/decals/$(firstword $(NAME)).png"

test:
	scripts/need-adapter.sh
	scripts/need.sh c++ g++
	scripts/need-display.sh
	cargo test --workspace --locked

lint:
	scripts/need.sh shellcheck shellcheck
	cargo fmt --all --check
	cd engines/bevy && cargo fmt --check
	cargo clippy --workspace --all-targets --all-features --locked -- -D warnings
	cargo clippy -p grime --no-default-features --all-targets --locked -- -D warnings
	RUSTDOCFLAGS='-D warnings' cargo doc --workspace --no-deps --lib --locked
	shellcheck .ci/run scripts/*.sh scripts/*/*.sh engines/three/*/run.sh
	scripts/engines/lint.sh

bench:
	scripts/bench.sh

# Rewrites the adapters' shaders from the runtime's WGSL.
adapters:
	GRIME_BLESS=1 cargo test --workspace --locked --test adapters

interop:
	scripts/interop/run.sh

three:
	engines/three/test/run.sh

engines:
	scripts/engines/run.sh

install-check:
	scripts/install-check.sh

pictures:
	scripts/pictures.sh
