## Makes a level that `grime dress` wrote draw as it should. Call `prepare` once on its root node.


static func prepare(level: Node) -> void:
	for node: MeshInstance3D in level.find_children("*", "MeshInstance3D", true, false):
		for surface in node.mesh.get_surface_count():
			_add_mipmaps(node.mesh.surface_get_material(surface) as BaseMaterial3D)
		var extras: Dictionary = node.get_meta("extras", {})
		if not extras.has("renderOrder"):
			continue
		node.cast_shadow = GeometryInstance3D.SHADOW_CASTING_SETTING_OFF
		node.gi_mode = GeometryInstance3D.GI_MODE_DYNAMIC
		for surface in node.mesh.get_surface_count():
			var material: BaseMaterial3D = node.mesh.surface_get_material(surface)
			material.transparency = BaseMaterial3D.TRANSPARENCY_ALPHA
			# Below zero, so that the game's own glass and smoke come after.
			material.render_priority = 2 * int(extras.renderOrder) + surface - 8
		if RenderingServer.get_current_rendering_method() == "gl_compatibility":
			node.mesh = _with_srgb_colors(node.mesh)


## The editor makes these when it imports, and GLTFDocument does not.
static func _add_mipmaps(material: BaseMaterial3D) -> void:
	if material == null:
		return
	for slot in BaseMaterial3D.TEXTURE_MAX:
		var texture := material.get_texture(slot) as ImageTexture
		if texture == null or texture.has_meta("mipmapped"):
			continue
		var image := texture.get_image()
		if not image.has_mipmaps() and image.generate_mipmaps() == OK:
			texture.set_image(image)
		texture.set_meta("mipmapped", true)


## The Compatibility renderer reads vertex colours as sRGB, and glTF's are linear.
static func _with_srgb_colors(mesh: ArrayMesh) -> ArrayMesh:
	var copy := ArrayMesh.new()
	for surface in mesh.get_surface_count():
		var arrays := mesh.surface_get_arrays(surface)
		if arrays[Mesh.ARRAY_COLOR] != null:
			var colors: PackedColorArray = arrays[Mesh.ARRAY_COLOR]
			for at in colors.size():
				colors[at] = colors[at].linear_to_srgb()
			arrays[Mesh.ARRAY_COLOR] = colors
		copy.add_surface_from_arrays(Mesh.PRIMITIVE_TRIANGLES, arrays)
		copy.surface_set_material(surface, mesh.surface_get_material(surface))
	return copy
