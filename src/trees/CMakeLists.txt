dualmem_layer(trees dualmem_program)
