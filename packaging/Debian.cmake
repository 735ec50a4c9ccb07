# `cpack` in the build folder makes waypost_VERSION_ARCH.deb, with the programs alone.

set(CPACK_GENERATOR DEB)
set(CPACK_PACKAGE_NAME waypost)
set(CPACK_PACKAGE_CONTACT "The Waypost developers" CACHE STRING "The package's maintainer")
set(CPACK_PACKAGE_DESCRIPTION
    "Waypost reads tables of mail flows and finds the best network of sites for any
size, budget, penalty or margin, with a proof or a bound. It compares build
orders, tests how robust a plan is, and writes a PDF report. It has a window and
a command line.")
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
set(CPACK_DEBIAN_PACKAGE_SUGGESTS "bash-completion, fonts-noto-cjk, fonts-noto-core, qt6-translations-l10n")

include(CPack)
