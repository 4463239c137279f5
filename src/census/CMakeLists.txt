dualmem_find(zstd libzstd-dev zstd.h LIBRARIES zstd)

dualmem_layer(census dualmem_search)
target_link_libraries(dualmem_census PRIVATE found::zstd)
dualmem_embed(dualmem_census whole_certificate
              ${PROJECT_SOURCE_DIR}/proofs/certificates/whole/2x2-endpoints.cert.zst)
dualmem_embed(dualmem_census one_bit_certificate ${PROJECT_SOURCE_DIR}/proofs/certificates/2x2.cert)
dualmem_embed(dualmem_census clean_whole_certificate
              ${PROJECT_SOURCE_DIR}/proofs/certificates/clean/2x2-endpoints.cert.zst)
dualmem_embed(dualmem_census clean_certificate
              ${PROJECT_SOURCE_DIR}/proofs/certificates/clean/2x2.cert)
