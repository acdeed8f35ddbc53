find_package(Qt6 6.4 REQUIRED COMPONENTS LinguistTools)

patrol_add_library(patrol_language SOURCES language.cpp)

set(catalogues "")
foreach(language en sv de)
    set(source ${PROJECT_SOURCE_DIR}/translations/patrol_${language}.ts)
    if(language STREQUAL sv)
        list(APPEND source ${PROJECT_SOURCE_DIR}/translations/qt_sv.ts)
    endif()
    set(catalogue ${CMAKE_CURRENT_BINARY_DIR}/patrol_${language}.qm)
    add_custom_command(OUTPUT ${catalogue} DEPENDS ${source} COMMAND Qt6::lrelease -silent ${source} -qm ${catalogue})
    list(APPEND catalogues ${catalogue})
endforeach()
qt_add_resources(patrol_language translations
    PREFIX /translations BASE ${CMAKE_CURRENT_BINARY_DIR} FILES ${catalogues})

add_custom_target(update_translations
    COMMAND ${CMAKE_COMMAND} -DLUPDATE=$<TARGET_FILE:Qt6::lupdate> -P ${PROJECT_SOURCE_DIR}/translations/Update.cmake)
