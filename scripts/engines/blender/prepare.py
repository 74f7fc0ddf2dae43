"""Makes an overlay that `grime dress` wrote draw as it should. Run it once, after importing."""

import bpy

SPREAD_METRES = 0.002


def spread(item: bpy.types.Object) -> None:
    """Lifts what is drawn later a little further: of faces in one plane, Cycles sees only one."""
    vertices = item.data.vertices
    step = SPREAD_METRES / max(item.matrix_world.to_scale()) / len(vertices)
    lifted = [vertex.co + vertex.normal * step * vertex.index for vertex in vertices]
    for vertex, place in zip(vertices, lifted, strict=True):
        vertex.co = place


def prepare() -> None:
    scene = bpy.context.scene
    for item in scene.objects:
        if item.type == "MESH" and "renderOrder" in item:
            spread(item)
            item.visible_shadow = item.visible_diffuse = False
    scene.cycles.transparent_max_bounces = max(scene.cycles.transparent_max_bounces, 32)


if __name__ == "__main__":
    prepare()
