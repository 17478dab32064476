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
# The VM is used whole, and a file's functions and variables reach each other in less code from one section.
target_compile_options(${COMPONENT_LIB} PRIVATE -fno-function-sections -fno-data-sections)
# As in engines/qemu/rv32.ts. ESP-IDF keeps the routines that save and restore registers in IRAM.
if(CONFIG_IDF_TARGET_ARCH_RISCV)
  target_compile_options(${COMPONENT_LIB} PRIVATE -msave-restore -malign-data=natural -fno-caller-saves)
endif()
target_link_libraries(${COMPONENT_LIB} PRIVATE m)
