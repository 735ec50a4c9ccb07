#pragma once

#include "tests/support/files.h"

#include <waypost/error.h>
#include <waypost/study.h>

// GIS files for tests are made by GDAL's own programs.
namespace waypost::test {

class GisFolder : public Folder {
public:
    /// Runs in this folder, and gives what it printed.
    std::string run(const QString& command) const {
        QStringList words = QProcess::splitCommand(command);
        const QString program = words.takeFirst();
        const Finished finished = runProgram(program, words, path());
        EXPECT_EQ(finished.exitCode, 0) << command.toStdString() << '\n' << finished.errors;
        return finished.out;
    }

    /// From CSV with a column WKT in degrees. The name's ending gives the format. Returns the file's path.
    QString convert(const QString& name, std::string_view csv,
                    const QString& options = "-a_srs EPSG:4326") const {
        write("source.csv", csv);
        run("ogr2ogr " + options + " -oo KEEP_GEOM_COLUMNS=NO -oo AUTODETECT_TYPE=YES " + name +
            " source.csv");
        return filePath(name);
    }
};

/// The message of the InputError that `act` throws.
template <class Act>
std::string inputErrorOf(const Act& act) {
    try {
        static_cast<void>(act());
    } catch (const InputError& error) {
        return error.what();
    }
    return "(no error)";
}

MATCHER_P3(LiesAt, longitude, latitude, degrees, "") {
    *result_listener << "which is " << arg.x << ", " << arg.y;
    return std::abs(arg.x - longitude) <= degrees && std::abs(arg.y - latitude) <= degrees;
}

/// Well-known text that makes PROJ read this file.
inline std::string systemThatReads(const QString& path) {
    return R"(PROJCS["x",GEOGCS["g",DATUM["d",SPHEROID["s",6378137,298.25]],PRIMEM["Greenwich",0],)"
           R"(UNIT["degree",0.0174532925199433]],PROJECTION["custom_proj4"],UNIT["m",1],)"
           R"(EXTENSION["PROJ4","+proj=ob_tran +o_proj=longlat +init=)" +
           path.toStdString() + R"(:a"]])";
}

}  // namespace waypost::test
