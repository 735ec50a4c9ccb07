#include "io/tables/formats/other_formats.h"

#include "io/tables/cells/text.h"
#include "io/tables/remarks.h"

#include <algorithm>
#include <array>

namespace waypost::io {
namespace {

using namespace std::string_view_literals;

constexpr std::string_view saveAsCsv = "Save its table as CSV or .xlsx.";
constexpr std::string_view unpackIt = "Unpack it first; only gzip and zip are read as they are.";
constexpr std::string_view resaveIt = "Open it in a spreadsheet, and save it as .xlsx or CSV.";
constexpr std::string_view copyItsTable = "Copy its table into a spreadsheet, and save that.";
constexpr std::string_view exportAsOmx = "Export the matrix as Open Matrix (.omx) or CSV.";

struct OtherFormat {
    std::string_view sign;
    std::string_view name;
    std::string_view wayOut;
    std::size_t offset = 0;
};

[[noreturn]] void refuseFormat(const OtherFormat& format) {
    throw TableError("This is " + std::string(format.name) + ". " + std::string(format.wayOut));
}

}  // namespace

void refuseOtherBinary(std::string_view head) {
    static constexpr auto formats = std::to_array<OtherFormat>({
        {"%PDF-", "a PDF document", copyItsTable},
        {"{\\rtf", "an RTF document", copyItsTable},
        {"\x89PNG", "a picture", "Ask for the table that it shows."},
        {"\xFF\xD8\xFF", "a picture", "Ask for the table that it shows."},
        {"PAR1", "a Parquet file", saveAsCsv},
        {"ARROW1", "an Arrow or Feather file", saveAsCsv},
        {"Obj\x01", "an Avro file", saveAsCsv},
        {"SQLite f", "a database", saveAsCsv},
        {"Standard Jet DB", "an Access database", saveAsCsv, 4},
        {"Standard ACE DB", "an Access database", saveAsCsv, 4},
        {"<stata_dta>", "a Stata file", saveAsCsv},
        {"$FL2", "an SPSS file", saveAsCsv},
        {"$FL3", "an SPSS file", saveAsCsv},
        {"\xC2\xEA\x81\x60", "a SAS file", saveAsCsv, 12},
        {"HEADER RECORD*******", "a SAS transport file", saveAsCsv},
        {"RDX2\n", "an R data file", saveAsCsv},
        {"RDX3\n", "an R data file", saveAsCsv},
        {"X\n\0\0\0"sv, "an R data file", saveAsCsv},
        {"MATLAB ", "a MATLAB file", saveAsCsv},
        {"\x93NUMPY", "a NumPy array", saveAsCsv},
        {"\x80\x04\x95", "a Python pickle", saveAsCsv},
        {"\x80\x05\x95", "a Python pickle", saveAsCsv},
        {"CDF\x01", "a NetCDF file", saveAsCsv},
        {"CDF\x02", "a NetCDF file", saveAsCsv},
        {"\x09\0\x04\0"sv, "an Excel 2 worksheet", resaveIt},
        {"\x09\x02\x06\0"sv, "an Excel 3 worksheet", resaveIt},
        {"\x09\x04\x06\0"sv, "an Excel 4 worksheet", resaveIt},
        {"\x03\0$B"sv, "a binary Visum matrix",
         "Save it from Visum in the format $V or $O, or as Open Matrix."},
        {"MAT PGM=", "a Cube matrix", exportAsOmx, 4},
        {"\xF1\xB2\xD4\xC4", "a binary Emme matrix", "Export it as a batch file, or as Open Matrix."},
        {"7z\xBC\xAF", "a 7z archive", unpackIt},
        {"Rar!\x1A", "a RAR archive", unpackIt},
        {"\3757zXZ", "an xz archive", unpackIt},
        {"1AY&SY", "a bzip2 archive", unpackIt, 4},
        {"\x28\xB5\x2F\xFD", "a Zstandard archive", unpackIt},
        {"ustar\0"sv, "a tar archive", unpackIt, 257},
        {"ustar  \0"sv, "a tar archive", unpackIt, 257},
    });
    for (const OtherFormat& format : formats) {
        if (head.substr(std::min(format.offset, head.size())).starts_with(format.sign)) refuseFormat(format);
    }
    // A version, the date of the last change, and zeros that no text has.
    if (head.size() > 32 && head[0] == 3 && head[2] >= 1 && head[2] <= 12 && head[3] >= 1 && head[3] <= 31 &&
        head[12] == 0) {
        refuseFormat({{}, "a dBase table", resaveIt});
    }
}

void refuseOtherText(std::string_view text) {
    static constexpr auto starts = std::to_array<OtherFormat>({
        {"<?xml", "a web page or XML", resaveIt},
        {"<html", "a web page or XML", resaveIt},
        {"<!doctype", "a web page or XML", resaveIt},
        {"<table", "a web page or XML", resaveIt},
        {"mime-version:", "a web page or a mail", resaveIt},
        {"[{", "JSON, but not GeoJSON", "Save the table as CSV."},
        {"[\n", "JSON, but not GeoJSON", "Save the table as CSV."},
        {"[\r\n", "JSON, but not GeoJSON", "Save the table as CSV."},
        {"[[", "JSON, but not GeoJSON", "Save the table as CSV."},
        {"charset=\"", "a PC-Axis file", "Download the table as CSV or .xlsx instead."},
        {"axis-version=", "a PC-Axis file", "Download the table as CSV or .xlsx instead."},
        {"id;pwxl", "a SYLK worksheet", resaveIt},
        {"$vision", "a Visum network or attribute file",
         "Save the matrix from Visum in the format $V or $O."},
        {"%%matrixmarket", "a Matrix Market file",
         "Remove the lines down to the one with the sizes, to leave a list."},
        {"*vertices", "a Pajek network", "Export its links as CSV."},
        {"version https://git-lfs", "only a Git LFS pointer", "Download the file that it stands for."},
    });
    const std::string opening = caseFolded(text.substr(0, 30));
    if (opening.starts_with('{') && text.substr(0, 2000).find("\"dimension\"") != std::string_view::npos &&
        text.substr(0, 2000).find("\"Feature") == std::string_view::npos) {
        refuseFormat({{}, "JSON-stat", "Download the table as CSV or .xlsx instead."});
    }
    if (opening.starts_with('<') && text.substr(0, 2000).find("sdmx.org") != std::string_view::npos) {
        refuseFormat({{}, "SDMX-ML", "Download the table as SDMX-CSV instead."});
    }
    for (const OtherFormat& format : starts) {
        if (opening.starts_with(format.sign)) refuseFormat(format);
    }
}

void refuseOtherArchive(const std::vector<std::string>& names) {
    static constexpr auto endings = std::to_array<OtherFormat>({
        {"workbook.bin", "a binary Excel workbook (.xlsb)", resaveIt},
        {"word/document.xml", "a Word document", copyItsTable},
        {"ppt/presentation.xml", "a PowerPoint presentation", copyItsTable},
        {".iwa", "an Apple Numbers document", "Export it as .xlsx or CSV."},
        {".npy", "an archive of NumPy arrays", saveAsCsv},
    });
    for (const OtherFormat& format : endings) {
        if (std::ranges::any_of(names,
                                [&](const std::string& name) { return name.ends_with(format.sign); })) {
            refuseFormat(format);
        }
    }
}

}  // namespace waypost::io
