# What `cpack` makes: one Debian package for each component of Install.cmake, or elsewhere an archive.

set(CPACK_PACKAGE_CONTACT "Patrol Explorer maintainers" CACHE STRING "The packages' maintainer, as Name <address>")
set(CPACK_PACKAGE_VENDOR "Patrol Explorer")
set(CPACK_RESOURCE_FILE_LICENSE ${PROJECT_SOURCE_DIR}/LICENSE)
set(CPACK_STRIP_FILES ON)
set(CPACK_VERBATIM_VARIABLES ON)
# Folders get these permissions whatever the umask.
set(CPACK_INSTALL_DEFAULT_DIRECTORY_PERMISSIONS
    OWNER_READ OWNER_WRITE OWNER_EXECUTE GROUP_READ GROUP_EXECUTE WORLD_READ WORLD_EXECUTE)
if(EXISTS /etc/debian_version)
    set(CPACK_GENERATOR DEB)
else()
    set(CPACK_GENERATOR TGZ)
endif()

set(CPACK_COMPONENTS_ALL development)
if(PATROL_BUILD_PROGRAMS)
    list(APPEND CPACK_COMPONENTS_ALL runtime)
endif()
if(TARGET patrol_mpi)
    list(APPEND CPACK_COMPONENTS_ALL cluster)
endif()

set(CPACK_DEB_COMPONENT_INSTALL ON)
set(CPACK_DEBIAN_FILE_NAME DEB-DEFAULT)
set(CPACK_DEBIAN_PACKAGE_SECTION math)
set(CPACK_DEBIAN_PACKAGE_SHLIBDEPS ON)

set(CPACK_DEBIAN_RUNTIME_PACKAGE_NAME patrol-explorer)
set(CPACK_DEBIAN_RUNTIME_DESCRIPTION
    "A desktop explorer and the command line patrol. For two robots on a line, they
find a schedule or argue step by step why there is none, and list and verify
the critical instances. For up to four robots on any map, they plan timetables
and find the slowest speed. They export figures for print, and worksheets.")
# What is loaded at run time, which dpkg-shlibdeps cannot see: the xcb and offscreen platforms, the SVG icon
# engine, Qt's own translations, and the font of exported pictures.
set(CPACK_DEBIAN_RUNTIME_PACKAGE_DEPENDS "qt6-qpa-plugins, libqt6svg6, qt6-translations-l10n, fonts-dejavu-core")
set(CPACK_DEBIAN_RUNTIME_PACKAGE_RECOMMENDS "qt6-wayland, fonts-dejavu-extra, hicolor-icon-theme, shared-mime-info")

set(CPACK_DEBIAN_DEVELOPMENT_PACKAGE_NAME libpatrol-dev)
set(CPACK_DEBIAN_DEVELOPMENT_PACKAGE_SECTION libdevel)
set(CPACK_DEBIAN_DEVELOPMENT_DESCRIPTION
    "The static C++ library patrol::core, with its headers and CMake package. It
solves, searches and verifies instances, and plans and checks timetables on maps.")
set(CPACK_DEBIAN_DEVELOPMENT_PACKAGE_DEPENDS "qt6-base-dev (>= 6.4), libhwy-dev (>= 1.0)")

set(CPACK_DEBIAN_CLUSTER_PACKAGE_NAME patrol-mpi)
set(CPACK_DEBIAN_CLUSTER_DESCRIPTION "The search for critical instances, spread over the ranks of an MPI job.")
set(CPACK_DEBIAN_CLUSTER_PACKAGE_RECOMMENDS openmpi-bin)

include(CPack)
