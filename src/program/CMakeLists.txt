dualmem_layer(program dualmem_model)
