#pragma once

#include "geo/vector_file.h"

#include <span>

namespace waypost::geo {

/// Makes a GeoPackage in memory, a layer at a time. Throws InputError.
class GeoPackageWriter {
public:
    enum class Shape { Point, Lines };
    enum class Type { Text, Whole, Number, YesNo };

    struct Field {
        std::string name;  ///< Gets a number if the layer has it already, in whatever case.
        Type type = Type::Text;
    };

    explicit GeoPackageWriter(Coordinates coordinates);
    ~GeoPackageWriter();

    void startLayer(const std::string& name, Shape shape, std::span<const Field> fields,
                    const std::string& description = {});

    /// With its first point or its lines, as the layer's shape has it. It may have neither.
    void add(const Feature& feature);

    /// The file's content. Nothing can be added afterwards.
    [[nodiscard]] QByteArray finish();

private:
    struct State;

    std::unique_ptr<State> state_;
};

}  // namespace waypost::geo
