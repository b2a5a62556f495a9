/* Files that must be read. */
#include <locale.h>

#include "tests/mesh/samples.h"

static pyrdg_mesh *parse(const sample *file, transcript *heard) {
    pyrdg_error error;
    pyrdg_mesh *mesh = NULL;
    assert_ok(sample_parse(file, heard, &mesh, &error));
    return mesh;
}

static void check_shapes(const char *path) {
    sample file;
    transcript heard;
    sample_load(&file, path);
    pyrdg_mesh *mesh = parse(&file, &heard);
    assert_contents(mesh, (size_t[]){1, 1, 2, 45}, 41, 4);
    assert_int_equal(mesh->group_count, 5);
    assert_group(mesh, 0, (pyrdg_group){3, 1, "all of it", 49});
    assert_group(mesh, 1, (pyrdg_group){3, 20, "rez-de-chaussée", 3});
    assert_group(mesh, 2, (pyrdg_group){2, 1, "floor", 3});
    assert_group(mesh, 3, (pyrdg_group){2, 7, NULL, 2});
    assert_group(mesh, 4, (pyrdg_group){2, 8, "mezzanine", 0});
    assert_heard(&heard, 1, 0, "1 inside the volume");
    pyrdg_mesh_destroy(mesh);
}

static void every_version_and_encoding_gives_the_same_mesh(void **state) {
    (void)state;
    for_each_file(CORPUS "shapes-*.msh", check_shapes);
}

static void check_periodic(const sample *file) {
    pyrdg_error error;
    transcript heard;
    pyrdg_mesh *mesh = parse(file, &heard);
    assert_heard(&heard, 1, 0, "periodic = { { 1, 0, 0 }, { 0, 2, 0 } }");
    assert_contents(mesh, (size_t[]){0, 0, 0, 24}, 24, 2);
    assert_ok(pyrdg_mesh_make_periodic(mesh, (double[3]){1, 0, 0}, &error));
    assert_ok(pyrdg_mesh_make_periodic(mesh, (double[3]){0, 2, 0}, &error));
    assert_int_equal(summary_of(mesh).boundary_faces, 8);
    assert_sound(mesh, 1);
    pyrdg_mesh_destroy(mesh);
}

static void check_periodic_file(const char *path) {
    sample file;
    sample_load(&file, path);
    check_periodic(&file);
}

static void periodic_sections_name_their_translations(void **state) {
    (void)state;
    for_each_file(CORPUS "periodic-*.msh", check_periodic_file);
    sample file;
    sample_load(&file, CORPUS "periodic-4.0.msh");
    sample_replace(&file, "Affine 1 0 0 1 0 1 0 0 0 0 1 0 0 0 0 1\n", "");
    check_periodic(&file);
    transcript heard;
    sample_replace(&file, "Affine 1 0 0 0 0 1", "Affine 0 1 0 0 -1 0");
    pyrdg_mesh_destroy(parse(&file, &heard));
    assert_heard(&heard, 1, 1, "under a rotation");
}

typedef struct {
    const char *from, *to;
    int notes, warnings;
    const char *message;
} change;

static void check_house(const change *made) {
    sample file;
    transcript heard;
    sample_load(&file, CORPUS "house.msh");
    sample_replace(&file, made->from, made->to);
    pyrdg_mesh *mesh = parse(&file, &heard);
    assert_contents(mesh, (size_t[]){1, 1, 1, 1}, 14, 11.0 / 6);
    assert_int_equal(summary_of(mesh).vertices, 12);
    assert_true(mesh->elements[0].tag == 50 && mesh->elements[3].tag == 9);
    assert_group(mesh, 0, (pyrdg_group){3, 1, "house", 4});
    assert_group(mesh, 1, (pyrdg_group){2, 2, "ground floor", 1});
    assert_heard(&heard, made->notes, made->warnings, made->message);
    pyrdg_mesh_destroy(mesh);
}

static void oddities_change_nothing(void **state) {
    (void)state;
    static const change changes[] = {
        {"\n", "\r\n", 0, 0, ""},
        {"\n", "\r", 0, 0, ""},
        {"\n", " \t\n\n  ", 0, 0, ""},
        {"$MeshFormat", "\xef\xbb\xbf$MeshFormat", 0, 0, ""},
        {"$MeshFormat", "$Comments\nby hand\n$EndComments\n$MeshFormat", 0, 0, ""},
        {"$Elements", "$Node\n$Nodes\n$EndNodeData\n\xff\n$EndNode\nstray\n$Elements", 0, 0, ""},
        {"$EndElements\n", "$EndElements", 0, 0, ""},
        {"2.2 0 8", "2 0 8", 0, 0, ""},
        {"3 1 \"house\"\n2 2 \"", "1 \"house\"\n2 \"", 0, 0, ""},
        {"0.5 0.5 1.5", "5E-1\t+.5  0.15e+01", 0, 0, ""},
        {"$EndNodes\n", "$EndNodes\n$Nodes\n2\n70 1 1 1\n0 3 3 3\n$EndNodes\n", 0, 0, ""},
        {"9 4 2 1 1 6", "9 4 5 1 1 2 1 -2 6", 0, 0, ""},
        {"2 15 2 0 1 99", "10 4 0 70 20 6 22", 0, 0, ""},
        {"2 15 2 0 1 99", "2 3 2 2 1 4 3 2 1", 0, 0, ""},
        {"6 20 70 22", "20 6 70 22", 1, 0, "a.msh: reoriented 1 mirrored element"},
        {"1 2 3 4 5 6 70 8\n7 7 2 1 1 5 6 70 8", "5 6 70 8 1 2 3 4\n7 7 2 1 1 8 70 6 5", 1, 0,
         "reoriented 2 mirrored elements"},
        {"2 15 2 0 1 99", "2 2 2 2 1 6 20 70", 1, 0, "1 inside the volume"},
        {"2 15 2 0 1 99", "2 2 2 2 1 1 2 99", 0, 1, "1 on no element's face"},
    };
    for (size_t i = 0; i < COUNT_OF(changes); ++i) {
        check_house(&changes[i]);
    }
}

static void names_keep_their_text(void **state) {
    (void)state;
    static const struct {
        const char *written, *read;
        int warnings;
    } names[] = {
        {" a \"b\" <$c> %s", " a \"b\" <$c> %s", 0}, {"水", "水", 0}, {"caf\xe9", "café", 1}};
    for (size_t i = 0; i < COUNT_OF(names); ++i) {
        sample file;
        transcript heard;
        sample_load(&file, CORPUS "house.msh");
        sample_replace(&file, "house", names[i].written);
        pyrdg_mesh *mesh = parse(&file, &heard);
        assert_group(mesh, 0, (pyrdg_group){3, 1, names[i].read, 4});
        assert_heard(&heard, 0, names[i].warnings, "");
        pyrdg_mesh_destroy(mesh);
    }
}

static void what_is_lost_gets_a_warning(void **state) {
    (void)state;
    sample file;
    transcript heard;
    sample_load(&file, CORPUS "curved-order2.msh");
    pyrdg_mesh *mesh = parse(&file, &heard);
    assert_contents(mesh, (size_t[]){0, 0, 1, 0}, 5, 0.5);
    /* The arc's middle is 1 - sqrt(1/2) from its chord, and the diameter is sqrt(3). */
    assert_heard(&heard, 0, 1, "by 17% of its diameter");
    pyrdg_mesh_destroy(mesh);

    sample_load(&file, CORPUS "house.msh");
    sample_replace(&file, "1 3 2 2 1", "1 3 2 0 1");
    sample_replace(&file, " 2 1 1 ", " 2 0 1 ");
    pyrdg_mesh_destroy(parse(&file, &heard));
    assert_heard(&heard, 0, 1, "Mesh.SaveAll");
}

static void a_decimal_comma_locale_changes_nothing(void **state) {
    (void)state;
    char directory[] = "/tmp/pyrdg-locale-XXXXXX";
    char command[128];
    assert_non_null(mkdtemp(directory));
    snprintf(command, sizeof command, "localedef -i de_DE -f ISO-8859-1 %s/comma", directory);
    const bool compiled = system(command) == 0;
    setenv("LOCPATH", directory, 1);
    const bool chosen = compiled && setlocale(LC_ALL, "comma") != NULL;
    snprintf(command, sizeof command, "rm -r %s", directory);
    assert_int_equal(system(command), 0);
    if (!chosen) {
        skip();
    }
    assert_string_equal(localeconv()->decimal_point, ",");
    check_house(&(change){"\n", "\n", 0, 0, ""});
    sample file;
    transcript heard;
    sample_load(&file, CORPUS "curved-order2.msh");
    pyrdg_mesh_destroy(parse(&file, &heard));
    assert_heard(&heard, 0, 1, ", 0.5)");
    setlocale(LC_ALL, "C");
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(every_version_and_encoding_gives_the_same_mesh),
        cmocka_unit_test(periodic_sections_name_their_translations),
        cmocka_unit_test(oddities_change_nothing),
        cmocka_unit_test(names_keep_their_text),
        cmocka_unit_test(what_is_lost_gets_a_warning),
        cmocka_unit_test(a_decimal_comma_locale_changes_nothing),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
