# With CMAKE_UNITY_BUILD, each folder is one unit. The heavy headers are then read far less often.
function(unite_by_folder target)
  set_target_properties(${target} PROPERTIES UNITY_BUILD_MODE GROUP)
  get_target_property(sources ${target} SOURCES)
  foreach(source IN LISTS sources)
    cmake_path(GET source PARENT_PATH folder)
    cmake_path(GET folder FILENAME group)
    set_source_files_properties(${source} PROPERTIES UNITY_GROUP ${group})
  endforeach()
endfunction()

# In WebAssembly, x.web.cpp takes the place of x.cpp.
function(choose_platform list)
  set(stand_ins ${${list}})
  list(FILTER stand_ins INCLUDE REGEX "\\.web\\.cpp$")
  if(EMSCRIPTEN)
    list(TRANSFORM stand_ins REPLACE "\\.web\\.cpp$" ".cpp")
  endif()
  list(REMOVE_ITEM ${list} "" ${stand_ins})
  set(${list} ${${list}} PARENT_SCOPE)
endfunction()

# Makes a library of one folder's own files. Its include path shows only that folder and those of the layers that it is
# ABOVE, so an include that points upwards or sideways does not compile.
function(add_layer name folder)
  cmake_parse_arguments(LAYER "" "" "ABOVE;LIBRARIES;INTERFACE" ${ARGN})
  file(GLOB sources CONFIGURE_DEPENDS RELATIVE ${PROJECT_SOURCE_DIR} ${folder}/*.cpp)
  choose_platform(sources)
  set(window ${PROJECT_BINARY_DIR}/layers/${name})
  get_filename_component(parent ${window}/${folder} DIRECTORY)
  file(MAKE_DIRECTORY ${parent})
  file(CREATE_LINK ${PROJECT_SOURCE_DIR}/${folder} ${window}/${folder} SYMBOLIC)
  list(TRANSFORM LAYER_ABOVE PREPEND pircheck_)

  add_library(pircheck_${name} STATIC ${sources})
  target_include_directories(pircheck_${name} PUBLIC ${window})
  target_link_libraries(pircheck_${name} PUBLIC fmt::fmt ${LAYER_ABOVE} ${LAYER_INTERFACE} PRIVATE ${LAYER_LIBRARIES})
  unite_by_folder(pircheck_${name})
endfunction()

# Makes a layer of each folder in `parent` that is none yet, and lists their names in `result`.
function(add_further_layers parent result)
  file(GLOB sources CONFIGURE_DEPENDS RELATIVE ${PROJECT_SOURCE_DIR}/${parent} ${parent}/*/*.cpp)
  foreach(source IN LISTS sources)
    cmake_path(GET source PARENT_PATH name)
    if(NOT TARGET pircheck_${name})
      add_layer(${name} ${parent}/${name} ${ARGN})
      list(APPEND added ${name})
    endif()
  endforeach()
  set(${result} ${added} PARENT_SCOPE)
endfunction()

# Fails the build if a layer needs any symbol beyond those of the further layers named, GMP and fmt: so no solver can
# reach the kernel.
function(require_self_contained name)
  list(TRANSFORM ARGV REPLACE ".+" "$<TARGET_OBJECTS:pircheck_\\0>" OUTPUT_VARIABLE objects)
  add_library(pircheck_${name}_alone MODULE ${objects})
  target_link_libraries(pircheck_${name}_alone PRIVATE PkgConfig::GMP fmt::fmt)
  check_linker_flag(CXX LINKER:--no-undefined linker_has_no_undefined)
  if(linker_has_no_undefined AND NOT PIRCHECK_SANITIZE AND NOT PIRCHECK_FUZZER)
    target_link_options(pircheck_${name}_alone PRIVATE LINKER:--no-undefined)
  endif()
endfunction()

# Compiles the paper's schemes into the program, so that `pircheck paper` needs no files.
function(embed_examples target)
  file(GLOB files CONFIGURE_DEPENDS ${PROJECT_SOURCE_DIR}/examples/paper/*.pir
       ${PROJECT_SOURCE_DIR}/examples/paper/*.ineq)
  set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS ${files})
  foreach(file IN LISTS files)
    get_filename_component(name ${file} NAME_WE)
    file(READ ${file} text)
    string(APPEND entries "{\"${name}\", R\"pir(${text})pir\"},\n")
  endforeach()
  file(CONFIGURE OUTPUT generated/paper_examples.inc CONTENT "@entries@" @ONLY)
  target_include_directories(${target} PRIVATE ${PROJECT_BINARY_DIR}/generated)
endfunction()
