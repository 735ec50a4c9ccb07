#include "io/tables/formats/other_formats.h"

#include "io/tables/cells/text.h"
#include "io/tables/remarks.h"
#include "model/message.h"

#include <algorithm>
#include <array>

namespace waypost::io {
namespace {

using namespace std::string_view_literals;

constexpr Message saveAsCsv = Message::tr("Save its table as CSV or .xlsx.");
constexpr Message unpackIt = Message::tr("Unpack it first; only gzip and zip are read as they are.");
constexpr Message resaveIt = Message::tr("Open it in a spreadsheet, and save it as .xlsx or CSV.");
constexpr Message copyItsTable = Message::tr("Copy its table into a spreadsheet, and save that.");
constexpr Message exportAsOmx = Message::tr("Export the matrix as Open Matrix (.omx) or CSV.");

struct OtherFormat {
    std::string_view sign;
    Message kind;
    Message wayOut;
    std::size_t offset = 0;
};

[[noreturn]] void refuseFormat(const OtherFormat& format) {
    throw TableError(paragraph({format.kind, format.wayOut}));
}

}  // namespace

void refuseOtherBinary(std::string_view head) {
    static constexpr auto formats = std::to_array<OtherFormat>({
        {"%PDF-", Message::tr("This is a PDF document."), copyItsTable},
        {"{\\rtf", Message::tr("This is an RTF document."), copyItsTable},
        {"\x89PNG", Message::tr("This is a picture."), Message::tr("Ask for the table that it shows.")},
        {"\xFF\xD8\xFF", Message::tr("This is a picture."), Message::tr("Ask for the table that it shows.")},
        {"PAR1", Message::tr("This is a Parquet file."), saveAsCsv},
        {"ARROW1", Message::tr("This is an Arrow or Feather file."), saveAsCsv},
        {"Obj\x01", Message::tr("This is an Avro file."), saveAsCsv},
        {"SQLite f", Message::tr("This is a database."), saveAsCsv},
        {"Standard Jet DB", Message::tr("This is an Access database."), saveAsCsv, 4},
        {"Standard ACE DB", Message::tr("This is an Access database."), saveAsCsv, 4},
        {"<stata_dta>", Message::tr("This is a Stata file."), saveAsCsv},
        {"$FL2", Message::tr("This is an SPSS file."), saveAsCsv},
        {"$FL3", Message::tr("This is an SPSS file."), saveAsCsv},
        {"\xC2\xEA\x81\x60", Message::tr("This is a SAS file."), saveAsCsv, 12},
        {"HEADER RECORD*******", Message::tr("This is a SAS transport file."), saveAsCsv},
        {"RDX2\n", Message::tr("This is an R data file."), saveAsCsv},
        {"RDX3\n", Message::tr("This is an R data file."), saveAsCsv},
        {"X\n\0\0\0"sv, Message::tr("This is an R data file."), saveAsCsv},
        {"MATLAB ", Message::tr("This is a MATLAB file."), saveAsCsv},
        {"\x93NUMPY", Message::tr("This is a NumPy array."), saveAsCsv},
        {"\x80\x04\x95", Message::tr("This is a Python pickle."), saveAsCsv},
        {"\x80\x05\x95", Message::tr("This is a Python pickle."), saveAsCsv},
        {"CDF\x01", Message::tr("This is a NetCDF file."), saveAsCsv},
        {"CDF\x02", Message::tr("This is a NetCDF file."), saveAsCsv},
        {"\x09\0\x04\0"sv, Message::tr("This is an Excel 2 worksheet."), resaveIt},
        {"\x09\x02\x06\0"sv, Message::tr("This is an Excel 3 worksheet."), resaveIt},
        {"\x09\x04\x06\0"sv, Message::tr("This is an Excel 4 worksheet."), resaveIt},
        {"\x03\0$B"sv, Message::tr("This is a binary Visum matrix."),
         Message::tr("Save it from Visum in the format $V or $O, or as Open Matrix.")},
        {"MAT PGM=", Message::tr("This is a Cube matrix."), exportAsOmx, 4},
        {"\xF1\xB2\xD4\xC4", Message::tr("This is a binary Emme matrix."),
         Message::tr("Export it as a batch file, or as Open Matrix.")},
        {"7z\xBC\xAF", Message::tr("This is a 7z archive."), unpackIt},
        {"Rar!\x1A", Message::tr("This is a RAR archive."), unpackIt},
        {"\3757zXZ", Message::tr("This is an xz archive."), unpackIt},
        {"1AY&SY", Message::tr("This is a bzip2 archive."), unpackIt, 4},
        {"\x28\xB5\x2F\xFD", Message::tr("This is a Zstandard archive."), unpackIt},
        {"ustar\0"sv, Message::tr("This is a tar archive."), unpackIt, 257},
        {"ustar  \0"sv, Message::tr("This is a tar archive."), unpackIt, 257},
    });
    for (const OtherFormat& format : formats) {
        if (head.substr(std::min(format.offset, head.size())).starts_with(format.sign)) refuseFormat(format);
    }
    // A version, the date of the last change, and zeros that no text has.
    if (head.size() > 32 && head[0] == 3 && head[2] >= 1 && head[2] <= 12 && head[3] >= 1 && head[3] <= 31 &&
        head[12] == 0) {
        refuseFormat({{}, Message::tr("This is a dBase table."), resaveIt});
    }
}

void refuseOtherText(std::string_view text) {
    static constexpr auto starts = std::to_array<OtherFormat>({
        {"<?xml", Message::tr("This is a web page or XML."), resaveIt},
        {"<html", Message::tr("This is a web page or XML."), resaveIt},
        {"<!doctype", Message::tr("This is a web page or XML."), resaveIt},
        {"<table", Message::tr("This is a web page or XML."), resaveIt},
        {"mime-version:", Message::tr("This is a web page or a mail."), resaveIt},
        {"[{", Message::tr("This is JSON, but not GeoJSON."), Message::tr("Save the table as CSV.")},
        {"[\n", Message::tr("This is JSON, but not GeoJSON."), Message::tr("Save the table as CSV.")},
        {"[\r\n", Message::tr("This is JSON, but not GeoJSON."), Message::tr("Save the table as CSV.")},
        {"[[", Message::tr("This is JSON, but not GeoJSON."), Message::tr("Save the table as CSV.")},
        {"charset=\"", Message::tr("This is a PC-Axis file."),
         Message::tr("Download the table as CSV or .xlsx instead.")},
        {"axis-version=", Message::tr("This is a PC-Axis file."),
         Message::tr("Download the table as CSV or .xlsx instead.")},
        {"id;pwxl", Message::tr("This is a SYLK worksheet."), resaveIt},
        {"$vision", Message::tr("This is a Visum network or attribute file."),
         Message::tr("Save the matrix from Visum in the format $V or $O.")},
        {"%%matrixmarket", Message::tr("This is a Matrix Market file."),
         Message::tr("Remove the lines down to the one with the sizes, to leave a list.")},
        {"*vertices", Message::tr("This is a Pajek network."), Message::tr("Export its links as CSV.")},
        {"version https://git-lfs", Message::tr("This is only a Git LFS pointer."),
         Message::tr("Download the file that it stands for.")},
    });
    const std::string opening = caseFolded(text.substr(0, 30));
    if (opening.starts_with('{') && text.substr(0, 2000).find("\"dimension\"") != std::string_view::npos &&
        text.substr(0, 2000).find("\"Feature") == std::string_view::npos) {
        refuseFormat({{},
                      Message::tr("This is JSON-stat."),
                      Message::tr("Download the table as CSV or .xlsx instead.")});
    }
    if (opening.starts_with('<') && text.substr(0, 2000).find("sdmx.org") != std::string_view::npos) {
        refuseFormat(
            {{}, Message::tr("This is SDMX-ML."), Message::tr("Download the table as SDMX-CSV instead.")});
    }
    for (const OtherFormat& format : starts) {
        if (opening.starts_with(format.sign)) refuseFormat(format);
    }
}

void refuseOtherArchive(const std::vector<std::string>& names) {
    static constexpr auto endings = std::to_array<OtherFormat>({
        {"workbook.bin", Message::tr("This is a binary Excel workbook (.xlsb)."), resaveIt},
        {"word/document.xml", Message::tr("This is a Word document."), copyItsTable},
        {"ppt/presentation.xml", Message::tr("This is a PowerPoint presentation."), copyItsTable},
        {".iwa", Message::tr("This is an Apple Numbers document."),
         Message::tr("Export it as .xlsx or CSV.")},
        {".npy", Message::tr("This is an archive of NumPy arrays."), saveAsCsv},
    });
    for (const OtherFormat& format : endings) {
        if (std::ranges::any_of(names,
                                [&](const std::string& name) { return name.ends_with(format.sign); })) {
            refuseFormat(format);
        }
    }
}

}  // namespace waypost::io
