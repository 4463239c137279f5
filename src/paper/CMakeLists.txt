dualmem_find(libyaml libyaml-dev yaml.h LIBRARIES yaml)

dualmem_layer(paper dualmem_census found::libyaml)
dualmem_embed(dualmem_paper paper_proof ${PROJECT_SOURCE_DIR}/proofs/paper/theorem-3.yaml)
