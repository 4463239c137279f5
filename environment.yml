# All that scripts/run and scripts/test need, from conda-forge and without root:
#   micromamba create --file environment.yml && micromamba activate dualmem
name: dualmem
channels:
  - conda-forge
  - nodefaults
dependencies:
  # To build.
  - gxx
  - cmake
  - ninja
  - cli11
  - coin-or-clp
  # Clp loads a BLAS. OpenBLAS would end a program that is short of memory with exit code 1.
  - libblas * *netlib
  - fmt
  - libboost-headers
  - libhwy
  - libutf8proc
  - nlohmann_json
  - tbb-devel
  - yaml
  - zstd
  # To read DOT, GraphML and Lua files.
  - graphviz
  - expat
  - lua 5.4.*
  # To test.
  - doctest
  - git
  - groff
  - nauty
  - networkx
  - pydot
  - pytest
  - zsh
