## Draws /tmp/level.glb as /tmp/job.json asks, and prints each picture as "picture BASE64".
extends Node

const Overlay := preload("res://prepare.gd")


func _ready() -> void:
	var job: Dictionary = JSON.parse_string(FileAccess.get_file_as_string("/tmp/job.json"))
	var viewport := SubViewport.new()
	viewport.size = Vector2i(job.width, job.height)
	viewport.own_world_3d = true
	add_child(viewport)

	var level := _open("/tmp/level.glb")
	viewport.add_child(level)
	var camera := Camera3D.new()
	camera.environment = _ambient(0.3 if job.has("lamp") else 1.0)
	viewport.add_child(camera)
	camera.make_current()
	if job.get("prepare", false):
		Overlay.prepare(level)
	if job.has("lamp"):
		viewport.add_child(_lamp(_vector(job.lamp)))
		viewport.positional_shadow_atlas_size = 4096

	for view: Dictionary in job.cameras:
		camera.fov = rad_to_deg(view.fov)
		camera.look_at_from_position(_vector(view.position), _vector(view.target))
		viewport.render_target_update_mode = SubViewport.UPDATE_ONCE
		await RenderingServer.frame_post_draw
		print("picture ", Marshalls.raw_to_base64(viewport.get_texture().get_image().save_png_to_buffer()))


func _open(path: String) -> Node:
	var document := GLTFDocument.new()
	var state := GLTFState.new()
	var error := document.append_from_file(path, state)
	if error != OK:
		push_error("cannot open the level: ", error_string(error))
	var level := document.generate_scene(state)
	for light: Light3D in level.find_children("*", "Light3D", true, false):
		light.hide()
	return level


func _ambient(energy: float) -> Environment:
	var environment := Environment.new()
	environment.background_mode = Environment.BG_COLOR
	environment.background_color = Color("20242c")
	environment.ambient_light_source = Environment.AMBIENT_SOURCE_COLOR
	environment.ambient_light_color = Color.WHITE
	environment.ambient_light_energy = energy
	environment.reflected_light_source = Environment.REFLECTION_SOURCE_DISABLED
	return environment


func _lamp(position: Vector3) -> OmniLight3D:
	var lamp := OmniLight3D.new()
	lamp.position = position
	lamp.light_color = Color("fff0dd")
	lamp.light_energy = 0.9
	lamp.omni_range = 30.0
	lamp.shadow_enabled = true
	return lamp


func _vector(numbers: Array) -> Vector3:
	return Vector3(numbers[0], numbers[1], numbers[2])
