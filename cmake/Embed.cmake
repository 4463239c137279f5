# dualmem_embed(TARGET NAME FILE) compiles the bytes of FILE into TARGET, so that an installed
# program needs no data folder. To read them, declare
#   namespace dualmem::embedded { std::string_view NAME(); }
if(CMAKE_SCRIPT_MODE_FILE)
  file(READ ${INPUT} hex HEX)
  string(REGEX REPLACE "(..)" "\\\\x\\1" escaped "${hex}")
  file(WRITE ${OUTPUT}
       "#include <string_view>\nnamespace dualmem::embedded {\nstd::string_view ${NAME}() {\n"
       "  static const char bytes[] = \"${escaped}\";\n  return {bytes, sizeof bytes - 1};\n}\n}\n")
  return()
endif()

function(dualmem_embed target name file)
  cmake_path(ABSOLUTE_PATH file)
  set(output ${CMAKE_CURRENT_BINARY_DIR}/embedded_${name}.inc)
  add_custom_command(
    OUTPUT ${output}
    COMMAND ${CMAKE_COMMAND} -DNAME=${name} -DINPUT=${file} -DOUTPUT=${output}
            -P ${CMAKE_CURRENT_FUNCTION_LIST_FILE}
    DEPENDS ${file} ${CMAKE_CURRENT_FUNCTION_LIST_FILE}
    VERBATIM)
  # One source holds all the files of a target.
  set(source ${CMAKE_CURRENT_BINARY_DIR}/embedded.cpp)
  get_target_property(earlier ${target} DUALMEM_EMBEDDED)
  if(NOT earlier)
    file(GENERATE OUTPUT ${source} CONTENT "$<JOIN:$<TARGET_PROPERTY:${target},DUALMEM_EMBEDDED>,>")
    set_source_files_properties(${source} PROPERTIES COMPILE_OPTIONS -Wno-overlength-strings
                                SKIP_PRECOMPILE_HEADERS ON)
    target_sources(${target} PRIVATE ${source})
  endif()
  set_property(TARGET ${target} APPEND PROPERTY DUALMEM_EMBEDDED "#include \"embedded_${name}.inc\"\n")
  set_property(SOURCE ${source} APPEND PROPERTY OBJECT_DEPENDS ${output})
endfunction()
