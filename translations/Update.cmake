# Brings the catalogues in step with the sources: cmake --build build --target update_translations
# With -DCOPY=FOLDER it works on copies instead, and fails if a catalogue is outdated or unfinished.
cmake_minimum_required(VERSION 3.25)
cmake_path(GET CMAKE_CURRENT_LIST_DIR PARENT_PATH root)

function(extract)
    execute_process(
        COMMAND ${LUPDATE} ${root}/core ${root}/app -I ${root}/core -I ${root}/core/include -I ${root}/app
            -extensions cpp,h -locations none -no-obsolete -disable-heuristic sametext
            -disable-heuristic similartext -silent ${ARGN}
        ERROR_VARIABLE complaints COMMAND_ERROR_IS_FATAL ANY)
    # A string whose context lupdate cannot work out would stay English.
    if(complaints)
        message(FATAL_ERROR "${complaints}")
    endif()
endfunction()

set(folder ${root}/translations)
if(COPY)
    file(GLOB catalogues RELATIVE ${folder} ${folder}/*.ts)
    file(REMOVE_RECURSE ${COPY})
    file(COPY ${folder}/ DESTINATION ${COPY})
    set(folder ${COPY})
endif()

extract(-ts ${folder}/patrol_sv.ts ${folder}/patrol_de.ts)
extract(-pluralonly -ts ${folder}/patrol_en.ts)

foreach(catalogue IN LISTS catalogues)
    file(READ ${root}/translations/${catalogue} kept)
    file(READ ${folder}/${catalogue} fresh)
    if(NOT kept STREQUAL fresh)
        message(SEND_ERROR "${catalogue} is outdated: build the target update_translations.")
    elseif(kept MATCHES "type=\"unfinished\"")
        message(SEND_ERROR "${catalogue} has untranslated strings: open it in Qt Linguist.")
    endif()
endforeach()
