# The VM, the choice of slot and snapshots as an ESP-IDF component. ports/esp-idf is the app that uses it.

# ESP-IDF first runs this file as a script, where a search cannot be watched for new files.
if(NOT CMAKE_BUILD_EARLY_EXPANSION)
  file(GLOB_RECURSE vm_sources CONFIGURE_DEPENDS "${CMAKE_CURRENT_LIST_DIR}/vm/*.c"
       "${CMAKE_CURRENT_LIST_DIR}/ports/snapshot/*.c")
endif()

idf_component_register(
  SRCS ${vm_sources} ports/common/slots.c
  INCLUDE_DIRS vm generated ports/common ports/link ports/snapshot
  LDFRAGMENTS linker.lf)

# vm/tuning.h picks out the code that is compiled for speed instead.
target_compile_options(${COMPONENT_LIB} PRIVATE -Os -fno-strict-aliasing -ffp-contract=off)
# ESP-IDF turns these off for code that runs with the cache off, which here is events.c alone.
target_compile_options(${COMPONENT_LIB} PRIVATE -fjump-tables -ftree-switch-conversion)
target_link_libraries(${COMPONENT_LIB} PRIVATE m)
