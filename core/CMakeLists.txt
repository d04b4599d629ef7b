file(GLOB_RECURSE sources CONFIGURE_DEPENDS src/*.cpp)

# Each file in src/algorithms/ is a rule of that name. They cannot register themselves, since a static
# link drops a file that nothing refers to. Those that `enum class Algorithm` names keep their places.
set(rules paper rebatched wspt fifo)
file(GLOB rule_files RELATIVE ${CMAKE_CURRENT_SOURCE_DIR}/src/algorithms src/algorithms/*.cpp)
string(REPLACE ".cpp" "" found_rules "${rule_files}")
list(APPEND rules ${found_rules})
list(REMOVE_DUPLICATES rules)
set(rule_declarations "")
set(rule_rows "")
foreach(rule IN LISTS rules)
  string(APPEND rule_declarations "Rule ${rule}();\n")
  string(APPEND rule_rows "{\"${rule}\", rules::${rule}}, ")
endforeach()
configure_file(src/algorithms/registry.cpp.in registry.cpp @ONLY)

add_library(batchyard ${sources} ${CMAKE_CURRENT_BINARY_DIR}/registry.cpp)
add_library(batchyard::batchyard ALIAS batchyard)

# As one translation unit the core builds several times faster, and the search's parts inline into one
# another. So a name that is private to a file must still be unique.
set_target_properties(batchyard PROPERTIES UNITY_BUILD ON UNITY_BUILD_BATCH_SIZE 0)

target_compile_features(batchyard PUBLIC cxx_std_20)
target_include_directories(
  batchyard
  PUBLIC $<BUILD_INTERFACE:${CMAKE_CURRENT_SOURCE_DIR}/include> $<INSTALL_INTERFACE:include>
  PRIVATE src)

# Reading these again for each file would take over half of the build.
target_precompile_headers(batchyard PRIVATE <algorithm> <array> <cmath> <functional> <map> <memory>
                          <numeric> <optional> <span> <stdexcept> <string> <vector>)

# Fused multiply-adds round differently, and the search must take the same steps on every platform.
target_compile_options(batchyard PRIVATE -ffp-contract=off)
if(EMSCRIPTEN)
  target_compile_options(batchyard PUBLIC -fwasm-exceptions PRIVATE -msimd128 -mnontrapping-fptoint)
  # Optimising further adds a tenth to the download, and no speed.
  target_compile_options(batchyard PRIVATE "$<$<CONFIG:Release>:-O2;-fno-unroll-loops>")
endif()
