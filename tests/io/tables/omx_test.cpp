#include "tests/io/tables/table_fixtures.h"

#include <QFile>
#include <QTemporaryDir>

#include <hdf5.h>
#include <waypost/error.h>

#include <cmath>

namespace waypost::io {
namespace {

class Omx : public testing::Test {
protected:
    Omx() {
        for (const char* group : {"data", "lookup"})
            H5Gclose(H5Gcreate2(file_, group, H5P_DEFAULT, H5P_DEFAULT, H5P_DEFAULT));
    }

    /// Without values, the dataset is only declared.
    void add(const char* name, hid_t type, const std::vector<hsize_t>& shape, const void* values,
             hid_t properties = H5P_DEFAULT) const {
        const hid_t space = H5Screate_simple(static_cast<int>(shape.size()), shape.data(), nullptr);
        const hid_t dataset = H5Dcreate2(file_, name, type, space, H5P_DEFAULT, properties, H5P_DEFAULT);
        ASSERT_GE(dataset, 0);
        if (values != nullptr) H5Dwrite(dataset, type, H5S_ALL, H5S_ALL, H5P_DEFAULT, values);
        H5Dclose(dataset);
        H5Sclose(space);
    }

    void addLetters() const {
        const std::array<float, 9> letters{0, 0.1F, 2, 3, 0, NAN, 0, 4, 0};
        const hid_t packed = H5Pcreate(H5P_DATASET_CREATE);
        H5Pset_chunk(packed, 2, std::array<hsize_t, 2>{2, 2}.data());
        H5Pset_deflate(packed, 1);
        add("data/letters", H5T_NATIVE_FLOAT, {3, 3}, letters.data(), packed);
        H5Pclose(packed);
    }

    [[nodiscard]] TableRequest saved(const std::string& sheet = {}) const {
        H5Fclose(file_);
        return {.path = path_, .sheet = sheet};
    }

    QTemporaryDir folder_;
    QString path_ = folder_.filePath("model.omx");
    hid_t file_ = H5Fcreate(qPrintable(path_), H5F_ACC_TRUNC, H5P_DEFAULT, H5P_DEFAULT);
};

TEST_F(Omx, ItsMatricesAreSheetsAndALookupGivesTheIds) {
    addLetters();
    add("data/km", H5T_NATIVE_INT, {3, 3}, std::array{0, 5, 0, 5, 0, 7, 9, 7, 0}.data());
    add("lookup/district", H5T_NATIVE_INT, {3}, std::array{1, 1, 2}.data());
    add("lookup/taz", H5T_NATIVE_INT, {3}, std::array{30, 10, 20}.data());
    const TableRequest letters = saved("letters");
    EXPECT_THAT(refusalOf({.flows = TableRequest{.path = path_}}), HasSubstr("\"km\" and \"letters\""));
    const Study study = importTables({.flows = letters, .distances = TableRequest{.path = path_}});
    EXPECT_EQ(flowsOf(study), "10>30:3 20>10:4 30>10:0.1 30>20:2");
    EXPECT_EQ(study.distances.value().between(0, 2), 0);
    EXPECT_EQ(study.distances.value().unit(), "km");
}

TEST_F(Omx, MayBeGzippedAndHaveTextForIds) {
    addLetters();
    const hid_t text = H5Tcopy(H5T_C_S1);
    H5Tset_size(text, 4);
    add("lookup/office", text, {3}, "Ayr\0Rye\0\"Q\"\0");
    H5Tclose(text);
    QFile file(saved().path);
    ASSERT_TRUE(file.open(QIODevice::ReadOnly));
    const std::string bytes = file.readAll().toStdString();
    EXPECT_EQ(idsOf(readFlows(gzipped(bytes))), "Ayr Rye \"Q\"");
    EXPECT_THAT(flowsRefusal(bytes.substr(0, bytes.size() / 2)), HasSubstr("damaged"));
}

TEST_F(Omx, WithoutALookupNumbersItsZones) {
    addLetters();
    const Study study = readFlows(saved());
    EXPECT_EQ(idsOf(study), "1 2 3");
    EXPECT_THAT(warningsOf(study), HasSubstr("numbered from 1"));
}

TEST_F(Omx, NeverLeadsToAnotherFile) {
    const std::array<double, 4> values{0, 1, 2, 0};
    const hid_t outside = H5Pcreate(H5P_DATASET_CREATE);
    H5Pset_external(outside, qPrintable(folder_.filePath("values.bin")), 0, sizeof(values));
    add("data/stored outside", H5T_NATIVE_DOUBLE, {2, 2}, values.data(), outside);
    H5Pclose(outside);
    H5Lcreate_external(qPrintable(folder_.filePath("other.omx")), "data/letters", file_, "data/linked",
                       H5P_DEFAULT, H5P_DEFAULT);
    EXPECT_THAT(refusalOf({.flows = saved()}), HasSubstr("no matrix of its own"));
}

TEST_F(Omx, PastTheLimitIsRefused) {
    add("data/vast", H5T_NATIVE_FLOAT, {100'000, 100'000}, nullptr);
    EXPECT_THAT(refusalOf({.flows = saved()}), HasSubstr("100000 by 100000 cells"));
}

TEST_F(Omx, CanBeStopped) {
    add("data/large", H5T_NATIVE_FLOAT, {3000, 3000}, nullptr);
    std::stop_source stop;
    EXPECT_THROW(static_cast<void>(importTables({.flows = saved()}, stop.get_token(),
                                                [&](double) { stop.request_stop(); })),
                 Stopped);
}

}  // namespace
}  // namespace waypost::io
