// Generated from scm/built_ins/regexp_graphemes.scm by single_include/embed_scheme.py; do not edit.
// clang-format off
#pragma once

#include "inlay/detail/evaluator/catalog.hpp"

// NOLINTBEGIN(modernize-raw-string-literal)
namespace inlay::detail::embedded {

inline constexpr builtin built_ins_regexp_graphemes[] = {
    {builtin::form::procedure, "%grapheme-control-edges", 0, 0,
     "", "",
     "(lambda () '(#x0 #x20 #x7F #xA0 #xAD #xAE #x61C #x61D #x180E #x180F #x200B #x200C #x200E "
     "#x2010 #x2028 #x202F #x2060 #x2070 #xFEFF #xFF00 #xFFF0 #xFFFC #x13430 #x13440 #x1BCA0 "
     "#x1BCA4 #x1D173 #x1D17B #xE0000 #xE0020 #xE0080 #xE0100 #xE01F0 #xE1000))"},
    {builtin::form::procedure, "%grapheme-extend-edges", 0, 0,
     "", "",
     "(lambda () '(#x300 #x370 #x483 #x48A #x591 #x5BE #x5BF #x5C0 #x5C1 #x5C3 #x5C4 #x5C6 "
     "#x5C7 #x5C8 #x610 #x61B #x64B #x660 #x670 #x671 #x6D6 #x6DD #x6DF #x6E5 #x6E7 #x6E9 #x6EA "
     "#x6EE #x711 #x712 #x730 #x74B #x7A6 #x7B1 #x7EB #x7F4 #x7FD #x7FE #x816 #x81A #x81B #x824 "
     "#x825 #x828 #x829 #x82E #x859 #x85C #x898 #x8A0 #x8CA #x8E2 #x8E3 #x903 #x93A #x93B #x93C "
     "#x93D #x941 #x949 #x94D #x94E #x951 #x958 #x962 #x964 #x981 #x982 #x9BC #x9BD #x9BE #x9BF "
     "#x9C1 #x9C5 #x9CD #x9CE #x9D7 #x9D8 #x9E2 #x9E4 #x9FE #x9FF #xA01 #xA03 #xA3C #xA3D #xA41 "
     "#xA43 #xA47 #xA49 #xA4B #xA4E #xA51 #xA52 #xA70 #xA72 #xA75 #xA76 #xA81 #xA83 #xABC #xABD "
     "#xAC1 #xAC6 #xAC7 #xAC9 #xACD #xACE #xAE2 #xAE4 #xAFA #xB00 #xB01 #xB02 #xB3C #xB3D #xB3E "
     "#xB40 #xB41 #xB45 #xB4D #xB4E #xB55 #xB58 #xB62 #xB64 #xB82 #xB83 #xBBE #xBBF #xBC0 #xBC1 "
     "#xBCD #xBCE #xBD7 #xBD8 #xC00 #xC01 #xC04 #xC05 #xC3C #xC3D #xC3E #xC41 #xC46 #xC49 #xC4A "
     "#xC4E #xC55 #xC57 #xC62 #xC64 #xC81 #xC82 #xCBC #xCBD #xCBF #xCC0 #xCC2 #xCC3 #xCC6 #xCC7 "
     "#xCCC #xCCE #xCD5 #xCD7 #xCE2 #xCE4 #xD00 #xD02 #xD3B #xD3D #xD3E #xD3F #xD41 #xD45 #xD4D "
     "#xD4E #xD57 #xD58 #xD62 #xD64 #xD81 #xD82 #xDCA #xDCB #xDCF #xDD0 #xDD2 #xDD5 #xDD6 #xDD7 "
     "#xDDF #xDE0 #xE31 #xE32 #xE34 #xE3B #xE47 #xE4F #xEB1 #xEB2 #xEB4 #xEBD #xEC8 #xECF #xF18 "
     "#xF1A #xF35 #xF36 #xF37 #xF38 #xF39 #xF3A #xF71 #xF7F #xF80 #xF85 #xF86 #xF88 #xF8D #xF98 "
     "#xF99 #xFBD #xFC6 #xFC7 #x102D #x1031 #x1032 #x1038 #x1039 #x103B #x103D #x103F #x1058 "
     "#x105A #x105E #x1061 #x1071 #x1075 #x1082 #x1083 #x1085 #x1087 #x108D #x108E #x109D "
     "#x109E #x135D #x1360 #x1712 #x1715 #x1732 #x1734 #x1752 #x1754 #x1772 #x1774 #x17B4 "
     "#x17B6 #x17B7 #x17BE #x17C6 #x17C7 #x17C9 #x17D4 #x17DD #x17DE #x180B #x180E #x180F "
     "#x1810 #x1885 #x1887 #x18A9 #x18AA #x1920 #x1923 #x1927 #x1929 #x1932 #x1933 #x1939 "
     "#x193C #x1A17 #x1A19 #x1A1B #x1A1C #x1A56 #x1A57 #x1A58 #x1A5F #x1A60 #x1A61 #x1A62 "
     "#x1A63 #x1A65 #x1A6D #x1A73 #x1A7D #x1A7F #x1A80 #x1AB0 #x1ACF #x1B00 #x1B04 #x1B34 "
     "#x1B3B #x1B3C #x1B3D #x1B42 #x1B43 #x1B6B #x1B74 #x1B80 #x1B82 #x1BA2 #x1BA6 #x1BA8 "
     "#x1BAA #x1BAB #x1BAE #x1BE6 #x1BE7 #x1BE8 #x1BEA #x1BED #x1BEE #x1BEF #x1BF2 #x1C2C "
     "#x1C34 #x1C36 #x1C38 #x1CD0 #x1CD3 #x1CD4 #x1CE1 #x1CE2 #x1CE9 #x1CED #x1CEE #x1CF4 "
     "#x1CF5 #x1CF8 #x1CFA #x1DC0 #x1E00 #x200C #x200D #x20D0 #x20F1 #x2CEF #x2CF2 #x2D7F "
     "#x2D80 #x2DE0 #x2E00 #x302A #x3030 #x3099 #x309B #xA66F #xA673 #xA674 #xA67E #xA69E "
     "#xA6A0 #xA6F0 #xA6F2 #xA802 #xA803 #xA806 #xA807 #xA80B #xA80C #xA825 #xA827 #xA82C "
     "#xA82D #xA8C4 #xA8C6 #xA8E0 #xA8F2 #xA8FF #xA900 #xA926 #xA92E #xA947 #xA952 #xA980 "
     "#xA983 #xA9B3 #xA9B4 #xA9B6 #xA9BA #xA9BC #xA9BE #xA9E5 #xA9E6 #xAA29 #xAA2F #xAA31 "
     "#xAA33 #xAA35 #xAA37 #xAA43 #xAA44 #xAA4C #xAA4D #xAA7C #xAA7D #xAAB0 #xAAB1 #xAAB2 "
     "#xAAB5 #xAAB7 #xAAB9 #xAABE #xAAC0 #xAAC1 #xAAC2 #xAAEC #xAAEE #xAAF6 #xAAF7 #xABE5 "
     "#xABE6 #xABE8 #xABE9 #xABED #xABEE #xFB1E #xFB1F #xFE00 #xFE10 #xFE20 #xFE30 #xFF9E "
     "#xFFA0 #x101FD #x101FE #x102E0 #x102E1 #x10376 #x1037B #x10A01 #x10A04 #x10A05 #x10A07 "
     "#x10A0C #x10A10 #x10A38 #x10A3B #x10A3F #x10A40 #x10AE5 #x10AE7 #x10D24 #x10D28 #x10EAB "
     "#x10EAD #x10EFD #x10F00 #x10F46 #x10F51 #x10F82 #x10F86 #x11001 #x11002 #x11038 #x11047 "
     "#x11070 #x11071 #x11073 #x11075 #x1107F #x11082 #x110B3 #x110B7 #x110B9 #x110BB #x110C2 "
     "#x110C3 #x11100 #x11103 #x11127 #x1112C #x1112D #x11135 #x11173 #x11174 #x11180 #x11182 "
     "#x111B6 #x111BF #x111C9 #x111CD #x111CF #x111D0 #x1122F #x11232 #x11234 #x11235 #x11236 "
     "#x11238 #x1123E #x1123F #x11241 #x11242 #x112DF #x112E0 #x112E3 #x112EB #x11300 #x11302 "
     "#x1133B #x1133D #x1133E #x1133F #x11340 #x11341 #x11357 #x11358 #x11366 #x1136D #x11370 "
     "#x11375 #x11438 #x11440 #x11442 #x11445 #x11446 #x11447 #x1145E #x1145F #x114B0 #x114B1 "
     "#x114B3 #x114B9 #x114BA #x114BB #x114BD #x114BE #x114BF #x114C1 #x114C2 #x114C4 #x115AF "
     "#x115B0 #x115B2 #x115B6 #x115BC #x115BE #x115BF #x115C1 #x115DC #x115DE #x11633 #x1163B "
     "#x1163D #x1163E #x1163F #x11641 #x116AB #x116AC #x116AD #x116AE #x116B0 #x116B6 #x116B7 "
     "#x116B8 #x1171D #x11720 #x11722 #x11726 #x11727 #x1172C #x1182F #x11838 #x11839 #x1183B "
     "#x11930 #x11931 #x1193B #x1193D #x1193E #x1193F #x11943 #x11944 #x119D4 #x119D8 #x119DA "
     "#x119DC #x119E0 #x119E1 #x11A01 #x11A0B #x11A33 #x11A39 #x11A3B #x11A3F #x11A47 #x11A48 "
     "#x11A51 #x11A57 #x11A59 #x11A5C #x11A8A #x11A97 #x11A98 #x11A9A #x11C30 #x11C37 #x11C38 "
     "#x11C3E #x11C3F #x11C40 #x11C92 #x11CA8 #x11CAA #x11CB1 #x11CB2 #x11CB4 #x11CB5 #x11CB7 "
     "#x11D31 #x11D37 #x11D3A #x11D3B #x11D3C #x11D3E #x11D3F #x11D46 #x11D47 #x11D48 #x11D90 "
     "#x11D92 #x11D95 #x11D96 #x11D97 #x11D98 #x11EF3 #x11EF5 #x11F00 #x11F02 #x11F36 #x11F3B "
     "#x11F40 #x11F41 #x11F42 #x11F43 #x13440 #x13441 #x13447 #x13456 #x16AF0 #x16AF5 #x16B30 "
     "#x16B37 #x16F4F #x16F50 #x16F8F #x16F93 #x16FE4 #x16FE5 #x1BC9D #x1BC9F #x1CF00 #x1CF2E "
     "#x1CF30 #x1CF47 #x1D165 #x1D166 #x1D167 #x1D16A #x1D16E #x1D173 #x1D17B #x1D183 #x1D185 "
     "#x1D18C #x1D1AA #x1D1AE #x1D242 #x1D245 #x1DA00 #x1DA37 #x1DA3B #x1DA6D #x1DA75 #x1DA76 "
     "#x1DA84 #x1DA85 #x1DA9B #x1DAA0 #x1DAA1 #x1DAB0 #x1E000 #x1E007 #x1E008 #x1E019 #x1E01B "
     "#x1E022 #x1E023 #x1E025 #x1E026 #x1E02B #x1E08F #x1E090 #x1E130 #x1E137 #x1E2AE #x1E2AF "
     "#x1E2EC #x1E2F0 #x1E4EC #x1E4F0 #x1E8D0 #x1E8D7 #x1E944 #x1E94B #x1F3FB #x1F400 #xE0020 "
     "#xE0080 #xE0100 #xE01F0))"},
    {builtin::form::procedure, "%grapheme-spacing-mark-edges", 0, 0,
     "", "",
     "(lambda () '(#x903 #x904 #x93B #x93C #x93E #x941 #x949 #x94D #x94E #x950 #x982 #x984 "
     "#x9BF #x9C1 #x9C7 #x9C9 #x9CB #x9CD #xA03 #xA04 #xA3E #xA41 #xA83 #xA84 #xABE #xAC1 #xAC9 "
     "#xACA #xACB #xACD #xB02 #xB04 #xB40 #xB41 #xB47 #xB49 #xB4B #xB4D #xBBF #xBC0 #xBC1 #xBC3 "
     "#xBC6 #xBC9 #xBCA #xBCD #xC01 #xC04 #xC41 #xC45 #xC82 #xC84 #xCBE #xCBF #xCC0 #xCC2 #xCC3 "
     "#xCC5 #xCC7 #xCC9 #xCCA #xCCC #xCF3 #xCF4 #xD02 #xD04 #xD3F #xD41 #xD46 #xD49 #xD4A #xD4D "
     "#xD82 #xD84 #xDD0 #xDD2 #xDD8 #xDDF #xDF2 #xDF4 #xE33 #xE34 #xEB3 #xEB4 #xF3E #xF40 #xF7F "
     "#xF80 #x1031 #x1032 #x103B #x103D #x1056 #x1058 #x1084 #x1085 #x1715 #x1716 #x1734 #x1735 "
     "#x17B6 #x17B7 #x17BE #x17C6 #x17C7 #x17C9 #x1923 #x1927 #x1929 #x192C #x1930 #x1932 "
     "#x1933 #x1939 #x1A19 #x1A1B #x1A55 #x1A56 #x1A57 #x1A58 #x1A6D #x1A73 #x1B04 #x1B05 "
     "#x1B3B #x1B3C #x1B3D #x1B42 #x1B43 #x1B45 #x1B82 #x1B83 #x1BA1 #x1BA2 #x1BA6 #x1BA8 "
     "#x1BAA #x1BAB #x1BE7 #x1BE8 #x1BEA #x1BED #x1BEE #x1BEF #x1BF2 #x1BF4 #x1C24 #x1C2C "
     "#x1C34 #x1C36 #x1CE1 #x1CE2 #x1CF7 #x1CF8 #xA823 #xA825 #xA827 #xA828 #xA880 #xA882 "
     "#xA8B4 #xA8C4 #xA952 #xA954 #xA983 #xA984 #xA9B4 #xA9B6 #xA9BA #xA9BC #xA9BE #xA9C1 "
     "#xAA2F #xAA31 #xAA33 #xAA35 #xAA4D #xAA4E #xAAEB #xAAEC #xAAEE #xAAF0 #xAAF5 #xAAF6 "
     "#xABE3 #xABE5 #xABE6 #xABE8 #xABE9 #xABEB #xABEC #xABED #x11000 #x11001 #x11002 #x11003 "
     "#x11082 #x11083 #x110B0 #x110B3 #x110B7 #x110B9 #x1112C #x1112D #x11145 #x11147 #x11182 "
     "#x11183 #x111B3 #x111B6 #x111BF #x111C1 #x111CE #x111CF #x1122C #x1122F #x11232 #x11234 "
     "#x11235 #x11236 #x112E0 #x112E3 #x11302 #x11304 #x1133F #x11340 #x11341 #x11345 #x11347 "
     "#x11349 #x1134B #x1134E #x11362 #x11364 #x11435 #x11438 #x11440 #x11442 #x11445 #x11446 "
     "#x114B1 #x114B3 #x114B9 #x114BA #x114BB #x114BD #x114BE #x114BF #x114C1 #x114C2 #x115B0 "
     "#x115B2 #x115B8 #x115BC #x115BE #x115BF #x11630 #x11633 #x1163B #x1163D #x1163E #x1163F "
     "#x116AC #x116AD #x116AE #x116B0 #x116B6 #x116B7 #x11726 #x11727 #x1182C #x1182F #x11838 "
     "#x11839 #x11931 #x11936 #x11937 #x11939 #x1193D #x1193E #x11940 #x11941 #x11942 #x11943 "
     "#x119D1 #x119D4 #x119DC #x119E0 #x119E4 #x119E5 #x11A39 #x11A3A #x11A57 #x11A59 #x11A97 "
     "#x11A98 #x11C2F #x11C30 #x11C3E #x11C3F #x11CA9 #x11CAA #x11CB1 #x11CB2 #x11CB4 #x11CB5 "
     "#x11D8A #x11D8F #x11D93 #x11D95 #x11D96 #x11D97 #x11EF5 #x11EF7 #x11F03 #x11F04 #x11F34 "
     "#x11F36 #x11F3E #x11F40 #x11F41 #x11F42 #x16F51 #x16F88 #x16FF0 #x16FF2 #x1D166 #x1D167 "
     "#x1D16D #x1D16E))"},
    {builtin::form::procedure, "%grapheme-prepend-edges", 0, 0,
     "", "",
     "(lambda () '(#x600 #x606 #x6DD #x6DE #x70F #x710 #x890 #x892 #x8E2 #x8E3 #xD4E #xD4F "
     "#x110BD #x110BE #x110CD #x110CE #x111C2 #x111C4 #x1193F #x11940 #x11941 #x11942 #x11A3A "
     "#x11A3B #x11A84 #x11A8A #x11D46 #x11D47 #x11F02 #x11F03))"},
    {builtin::form::procedure, "%pictographic-edges", 0, 0,
     "", "",
     "(lambda () '(#xA9 #xAA #xAE #xAF #x203C #x203D #x2049 #x204A #x2122 #x2123 #x2139 #x213A "
     "#x2194 #x219A #x21A9 #x21AB #x231A #x231C #x2328 #x2329 #x2388 #x2389 #x23CF #x23D0 "
     "#x23E9 #x23F4 #x23F8 #x23FB #x24C2 #x24C3 #x25AA #x25AC #x25B6 #x25B7 #x25C0 #x25C1 "
     "#x25FB #x25FF #x2600 #x2606 #x2607 #x2613 #x2614 #x2686 #x2690 #x2706 #x2708 #x2713 "
     "#x2714 #x2715 #x2716 #x2717 #x271D #x271E #x2721 #x2722 #x2728 #x2729 #x2733 #x2735 "
     "#x2744 #x2745 #x2747 #x2748 #x274C #x274D #x274E #x274F #x2753 #x2756 #x2757 #x2758 "
     "#x2763 #x2768 #x2795 #x2798 #x27A1 #x27A2 #x27B0 #x27B1 #x27BF #x27C0 #x2934 #x2936 "
     "#x2B05 #x2B08 #x2B1B #x2B1D #x2B50 #x2B51 #x2B55 #x2B56 #x3030 #x3031 #x303D #x303E "
     "#x3297 #x3298 #x3299 #x329A #x1F000 #x1F100 #x1F10D #x1F110 #x1F12F #x1F130 #x1F16C "
     "#x1F172 #x1F17E #x1F180 #x1F18E #x1F18F #x1F191 #x1F19B #x1F1AD #x1F1E6 #x1F201 #x1F210 "
     "#x1F21A #x1F21B #x1F22F #x1F230 #x1F232 #x1F23B #x1F23C #x1F240 #x1F249 #x1F3FB #x1F400 "
     "#x1F53E #x1F546 #x1F650 #x1F680 #x1F700 #x1F774 #x1F780 #x1F7D5 #x1F800 #x1F80C #x1F810 "
     "#x1F848 #x1F850 #x1F85A #x1F860 #x1F888 #x1F890 #x1F8AE #x1F900 #x1F90C #x1F93B #x1F93C "
     "#x1F946 #x1F947 #x1FB00 #x1FC00 #x1FFFE))"},
};

}  // namespace inlay::detail::embedded
// NOLINTEND(modernize-raw-string-literal)
// clang-format on
