"""Draws a GLB in Cycles. Usage: draw.py FILE.glb JOB PICTURE.png...

JOB is JSON, as job.js describes it, and there is a picture for each of its cameras.
"""

import json
import sys
from typing import NotRequired, TypedDict

import bpy
from prepare import prepare

# isort: split
# This exists only once bpy has been imported.
from mathutils import Vector

EVEN_SAMPLES = 8
LAMP_SAMPLES = 12
LAMP_WATTS = 350


class Camera(TypedDict):
    """In metres, with Y up; the field of view is vertical, in radians."""

    position: list[float]
    target: list[float]
    fov: float


class Job(TypedDict):
    width: int
    height: int
    cameras: list[Camera]
    prepare: NotRequired[bool]
    lamp: NotRequired[list[float]]


def z_up(point: list[float]) -> Vector:
    x, y, z = point
    return Vector((x, -z, y))


def add(data: bpy.types.ID) -> bpy.types.Object:
    item = bpy.data.objects.new(data.name, data)
    bpy.context.scene.collection.objects.link(item)
    return item


def open_level(path: str) -> None:
    bpy.ops.wm.read_factory_settings(use_empty=True)
    bpy.ops.import_scene.gltf(filepath=path)
    for item in bpy.context.scene.objects:
        item.hide_render |= item.type == "LIGHT"


def light_evenly() -> None:
    """A white sky that nothing blocks, so that each surface shows its own colour."""
    scene = bpy.context.scene
    scene.world = bpy.data.worlds.new("white")
    scene.world.node_tree.nodes["Background"].inputs["Color"].default_value = (1, 1, 1, 1)
    for item in scene.objects:
        item.visible_shadow = item.visible_diffuse = item.visible_glossy = False
    scene.cycles.samples = EVEN_SAMPLES
    scene.cycles.use_denoising = False


def light_by_lamp(position: list[float]) -> None:
    lamp = add(bpy.data.lights.new("lamp", "POINT"))
    lamp.location = z_up(position)
    lamp.data.color = (1, 0.87, 0.72)
    lamp.data.energy = LAMP_WATTS
    bpy.context.scene.cycles.samples = LAMP_SAMPLES
    bpy.context.scene.cycles.max_bounces = 3


def draw(view: Camera, path: str) -> None:
    camera = add(bpy.data.cameras.new("camera"))
    camera.data.sensor_fit = "VERTICAL"
    camera.data.angle_y = view["fov"]
    camera.location = z_up(view["position"])
    forward = z_up(view["target"]) - camera.location
    camera.rotation_euler = forward.to_track_quat("-Z", "Y").to_euler()
    bpy.context.scene.camera = camera
    bpy.context.scene.render.filepath = path
    bpy.ops.render.render(write_still=True)


def main(level: str, job: Job, pictures: list[str]) -> None:
    open_level(level)
    scene = bpy.context.scene
    scene.render.engine = "CYCLES"
    scene.render.resolution_x, scene.render.resolution_y = job["width"], job["height"]
    scene.render.use_persistent_data = True
    scene.view_settings.view_transform = "Standard"
    if job.get("prepare"):
        prepare()
    if "lamp" in job:
        light_by_lamp(job["lamp"])
    else:
        light_evenly()
    for view, path in zip(job["cameras"], pictures, strict=True):
        draw(view, path)


if __name__ == "__main__":
    main(sys.argv[1], json.loads(sys.argv[2]), sys.argv[3:])
