"""The 3D view and the picture of a machine. Only `meshes` needs the CAD kernel."""
