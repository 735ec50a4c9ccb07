# `cpack` in the build folder makes waypost_VERSION_ARCH.deb, with the programs alone.

set(CPACK_GENERATOR DEB)
set(CPACK_PACKAGE_NAME waypost)
# Debian requires an address. The project has none, so this one is in the domain that is reserved for saying so.
set(CPACK_PACKAGE_CONTACT "" CACHE STRING "The package's maintainer, as NAME <ADDRESS>")
if(NOT CPACK_PACKAGE_CONTACT MATCHES "<.+@.+>")
    set(CPACK_PACKAGE_CONTACT "The Waypost developers <no-address@waypost.invalid>")
endif()
set(CPACK_PACKAGE_DESCRIPTION
    "Waypost reads tables of mail flows and finds the best network of sites for any
size, budget, penalty or margin, with a proof or a bound. It compares build
orders, tests how robust a plan is, and writes a PDF report. It has a window
and a command line.")
set(CPACK_INSTALL_CMAKE_PROJECTS "${PROJECT_BINARY_DIR};${PROJECT_NAME};programs;/")
set(CPACK_INSTALL_DEFAULT_DIRECTORY_PERMISSIONS
    OWNER_READ OWNER_WRITE OWNER_EXECUTE GROUP_READ GROUP_EXECUTE WORLD_READ WORLD_EXECUTE)
set(CPACK_STRIP_FILES ON)
set(CPACK_VERBATIM_VARIABLES ON)

set(CPACK_DEBIAN_FILE_NAME DEB-DEFAULT)
set(CPACK_DEBIAN_COMPRESSION_TYPE xz)
set(CPACK_DEBIAN_PACKAGE_SECTION science)
set(CPACK_DEBIAN_PACKAGE_SHLIBDEPS ON)

# What is loaded at run time, and so is not seen by dpkg-shlibdeps: Qt's platform and SVG plugins, a font, and GDAL.
set(CPACK_DEBIAN_PACKAGE_DEPENDS "qt6-qpa-plugins, libqt6svg6, fonts-dejavu-core, ${WAYPOST_GDAL_PACKAGE}")
set(CPACK_DEBIAN_PACKAGE_RECOMMENDS "ca-certificates, fonts-droid-fallback, fonts-noto-core, qt6-wayland, shared-mime-info")
set(CPACK_DEBIAN_PACKAGE_SUGGESTS "bash-completion, fonts-noto-cjk, qt6-translations-l10n")

# Debian also requires a changelog. It goes into the package and no other install.
set(debian_files ${CMAKE_CURRENT_BINARY_DIR}/debian)
string(TIMESTAMP package_date "%a, %d %b %Y %H:%M:%S +0000" UTC)
configure_file(changelog.in ${debian_files}/changelog @ONLY)
file(ARCHIVE_CREATE OUTPUT ${debian_files}/changelog.gz PATHS ${debian_files}/changelog
    FORMAT raw COMPRESSION GZip COMPRESSION_LEVEL 9)
install(FILES ${debian_files}/changelog.gz DESTINATION ${data}/doc/waypost COMPONENT debian EXCLUDE_FROM_ALL)
list(APPEND CPACK_INSTALL_CMAKE_PROJECTS "${PROJECT_BINARY_DIR};${PROJECT_NAME};debian;/")

include(CPack)
