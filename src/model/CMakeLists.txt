dualmem_layer(model dualmem_support)
