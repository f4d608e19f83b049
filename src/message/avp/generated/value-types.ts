// Generated from dictionaries/*.dia. Do not edit.
import type { AvpGroup } from "../../group.js";
import type { EnumValue } from "../../type-marks.js";
import type { Avp } from "../avp.js";

/** The type of each bundled AVP's value, by vendor id and code. */
export interface AvpValueTypes {
  0:
    & Record< | 3 | 56 | 59 | 79 | 80 | 123 | 126 | 127 | 128 | 129 | 130 | 131 | 132 | 137 | 138 | 139 | 140 | 141
    | 142 | 143 | 1008 | 1009 | 1012 | 25 | 33 | 44 | 488 | 489 | 490 | 320 | 321 | 335 | 343 | 344 | 2 | 4 | 8 | 9 | 14
    | 24 | 34 | 35 | 36 | 39 | 60 | 63 | 68 | 69 | 70 | 71 | 74 | 78 | 81 | 82 | 84 | 88 | 94 | 95 | 97 | 98 | 100 | 404
    | 405 | 102 | 462 | 463 | 464 | 391 | 125 | 512 | 524 | 526 | 527 | 529 | 539 | 542 | 550 | 551 | 583 | 586 | 411
    | 442 | 460 | 654 | 655 | 656 | 657 | 658 , Buffer>
    & Record< | 26 | 42 | 43 | 47 | 48 | 52 | 53 | 136 | 27 | 85 | 258 | 259 | 262 | 265 | 266 | 267 | 272 | 276 | 278
    | 291 | 485 | 491 | 318 | 319 | 323 | 324 | 338 | 339 | 340 | 341 | 367 | 5 | 12 | 16 | 23 | 28 | 37 | 38 | 41 | 46
    | 51 | 62 | 73 | 75 | 83 | 86 | 373 | 374 | 378 | 382 | 496 | 497 | 498 | 499 | 500 | 502 | 503 | 510 | 523 | 530
    | 532 | 533 | 544 | 547 | 553 | 554 | 555 | 556 | 558 | 559 | 561 | 562 | 564 | 567 | 569 | 571 | 573 | 584 | 585
    | 670 | 625 | 627 | 415 | 420 | 425 | 429 | 432 | 439 | 441 | 448 | 453 , number>
    & Record< | 58 | 89 | 92 | 135 | 275 | 1 | 50 | 257 | 263 | 264 | 269 | 280 | 281 | 282 | 283 | 292 | 293 | 294
    | 296 | 487 | 493 | 333 | 334 | 336 | 342 | 11 | 18 | 19 | 20 | 22 | 30 | 31 | 32 | 66 | 67 | 77 | 87 | 90 | 91 | 99
    | 400 | 407 | 103 | 104 | 105 | 106 | 107 | 108 | 109 | 110 | 111 | 112 | 113 | 114 | 115 | 116 | 117 | 118 | 119
    | 120 | 121 | 122 | 369 | 370 | 371 | 385 | 386 | 388 | 390 | 393 | 518 | 520 | 521 | 504 | 505 | 506 | 619 | 620
    | 649 | 424 | 435 | 438 | 444 | 461 | 660 | 661 | 662 | 663 | 664 | 666 | 667 | 668 , string>
    & Record< | 55 | 566 | 568 | 451 , Date>
    & Record< | 260 | 279 | 284 | 297 | 300 | 492 | 322 | 325 | 326 | 328 | 329 | 331 | 332 | 347 | 348 | 401 | 402
    | 368 | 372 | 376 | 379 | 380 | 381 | 383 | 389 | 486 | 495 | 501 | 508 | 509 | 511 | 515 | 516 | 519 | 522 | 525
    | 528 | 531 | 537 | 540 | 543 | 545 | 548 | 549 | 552 | 557 | 560 | 574 | 576 | 577 | 578 | 507 | 581 | 618 | 621
    | 623 | 413 | 423 | 430 | 431 | 434 | 437 | 440 | 443 | 445 | 446 | 456 | 457 | 458 | 653 | 659 | 665 | 669 | 650
    , AvpGroup | Avp[]>
    & Record< | 287 | 96 | 363 | 364 | 365 | 366 | 465 | 124 | 648 | 622 | 624 | 412 | 414 | 417 | 419 | 421 | 447 | 652
    , bigint>
    & { 29: EnumValue<"Termination-Action">; 40: EnumValue<"Acct-Status-Type">; 49: EnumValue<"Acct-Terminate-Cause">;
    57: EnumValue<"Ingress-Filters">; 101: EnumValue<"Error-Cause">; 133: EnumValue<"Framed-Management-Protocol">;
    134: EnumValue<"Management-Transport-Protection">; 261: EnumValue<"Redirect-Host-Usage">;
    268: EnumValue<"Result-Code">; 270: EnumValue<"Session-Binding">; 271: EnumValue<"Session-Server-Failover">;
    273: EnumValue<"Disconnect-Cause">; 274: EnumValue<"Auth-Request-Type">; 277: EnumValue<"Auth-Session-State">;
    285: EnumValue<"Re-Auth-Request-Type">; 295: EnumValue<"Termination-Cause">;
    298: EnumValue<"Experimental-Result-Code">; 299: EnumValue<"Inband-Security-Id">;
    480: EnumValue<"Accounting-Record-Type">; 483: EnumValue<"Accounting-Realtime-Required">;
    494: EnumValue<"MIP6-Auth-Mode">; 337: EnumValue<"MIP-Feature-Vector">; 345: EnumValue<"MIP-Algorithm-Type">;
    346: EnumValue<"MIP-Replay-Mode">; 6: EnumValue<"Service-Type">; 7: EnumValue<"Framed-Protocol">;
    10: EnumValue<"Framed-Routing">; 13: EnumValue<"Framed-Compression">; 15: EnumValue<"Login-Service">;
    45: EnumValue<"Acct-Authentic">; 61: EnumValue<"NAS-Port-Type">; 64: EnumValue<"Tunnel-Type">;
    65: EnumValue<"Tunnel-Medium-Type">; 72: EnumValue<"ARAP-Zone-Access">; 76: EnumValue<"Prompt">;
    403: EnumValue<"CHAP-Algorithm">; 406: EnumValue<"Accounting-Auth-Method">; 408: EnumValue<"Origin-AAA-Protocol">;
    375: EnumValue<"SIP-Server-Assignment-Type">; 377: EnumValue<"SIP-Authentication-Scheme">;
    384: EnumValue<"SIP-Reason-Code">; 387: EnumValue<"SIP-User-Authorization-Type">;
    392: EnumValue<"SIP-User-Data-Already-Available">; 513: EnumValue<"Protocol">; 514: EnumValue<"Direction">;
    517: EnumValue<"Negated">; 534: EnumValue<"Use-Assigned-Address">; 535: EnumValue<"Diffserv-Code-Point">;
    536: EnumValue<"Fragmentation-Flag">; 538: EnumValue<"IP-Option-Type">; 541: EnumValue<"TCP-Option-Type">;
    546: EnumValue<"ICMP-Type-Number">; 563: EnumValue<"Day-Of-Week-Mask">; 565: EnumValue<"Month-Of-Year-Mask">;
    570: EnumValue<"Timezone-Flag">; 572: EnumValue<"Treatment-Action">; 575: EnumValue<"QoS-Semantics">;
    582: EnumValue<"Key-Type">; 626: EnumValue<"OC-Report-Type">; 301: EnumValue<"DRMP">;
    416: EnumValue<"CC-Request-Type">; 418: EnumValue<"CC-Session-Failover">; 422: EnumValue<"Check-Balance-Result">;
    426: EnumValue<"Credit-Control">; 427: EnumValue<"Credit-Control-Failure-Handling">;
    428: EnumValue<"Direct-Debiting-Failure-Handling">; 433: EnumValue<"Redirect-Address-Type">;
    436: EnumValue<"Requested-Action">; 449: EnumValue<"Final-Unit-Action">; 450: EnumValue<"Subscription-Id-Type">;
    452: EnumValue<"Tariff-Change-Usage">; 454: EnumValue<"CC-Unit-Type">;
    455: EnumValue<"Multiple-Services-Indicator">; 459: EnumValue<"User-Equipment-Info-Type">;
    651: EnumValue<"Load-Type">; };
  10415:
    & Record< | 831 | 832 | 848 | 857 | 1227 | 1250 | 1251 | 1452 | 1524 | 1684 | 2064 | 2716 | 3111 | 312 | 316 | 317
    | 318 | 1 | 5 | 8 | 9 | 12 | 13 | 18 | 901 | 905 | 909 | 913 | 501 | 507 | 531 | 532 | 1004 | 1012 | 1035 | 1036
    | 1050 | 1059 | 1074 | 1079 | 1089 | 1090 | 1091 | 1095 | 2804 | 2805 | 2817 | 601 | 602 | 608 | 617 | 619 | 620
    | 621 | 622 | 634 | 636 | 657 | 658 | 662 | 663 | 665 | 666 | 3325 | 3326 | 3327 | 3340 | 3341 | 3342 | 3343 | 3101
    | 3112 | 3125 | 3179 | 1402 | 1403 | 1427 | 1444 | 1621 | 1642 | 1664 | 1666 | 2402 | 2405 | 2407 | 2408 | 2409
    | 2410 | 3500 | 3520 | 3521 | 3522 | 3523 | 1101 | 1102 | 1104 | 1108 | 1109 | 1114 | 1115 | 1117 | 1118 | 3600
    | 3601 | 3605 | 3801 | 3806 | 3811 | 3816 | 3817 | 3842 | 3843 | 3844 | 3853 | 3858 | 824 | 825 | 826 | 828 | 830
    | 836 | 837 | 839 | 840 | 841 | 842 | 844 | 845 | 846 | 847 | 849 | 852 | 853 | 855 | 856 | 858 | 859 | 863 | 887
    | 890 | 894 | 895 | 897 | 1200 | 1205 | 1210 | 1215 | 1218 | 1219 | 1223 | 1228 | 1229 | 1230 | 1231 | 1233 | 1234
    | 1236 | 1238 | 1240 | 1245 | 1246 | 1253 | 1280 | 1281 | 1288 | 1305 | 1307 | 1308 | 1309 | 1317 | 1325 | 2003
    | 2004 | 2005 | 2008 | 2010 | 2017 | 2018 | 2023 | 2024 | 2035 | 2067 | 2104 | 2116 | 2117 | 2306 | 2307 | 2320
    | 2321 | 2601 | 2701 | 2705 | 2708 | 2711 | 2712 | 2713 | 3401 | 3402 | 3403 | 3404 | 3406 | 3425 | 3426 | 3427
    | 3430 | 3431 | 3432 | 3433 | 3436 | 3437 | 3440 | 3444 | 3446 | 3452 | 3457 | 3903 | 3910 | 3914 | 3916 | 3929
    | 3941 | 3942 | 4402 | 4403 | 4404 | 4405 | 4408 | 4411 | 4412 | 4413 | 4010 | 2207 | 2511 | 2556 | 2566 | 1504
    | 1525 | 1531 | 1532 | 2901 | 2902 , string>
    & Record< | 881 | 1437 | 1611 | 1619 | 1625 | 1626 | 1629 | 1630 | 1661 | 1662 | 1674 | 1695 | 1696 | 1721 | 1724
    | 2852 | 2853 | 319 | 932 | 4302 | 4303 | 4304 | 4305 | 4308 | 4309 | 4311 | 4312 | 4319 | 4324 | 4327 | 4328 | 4329
    | 4332 | 509 | 515 | 516 | 518 | 521 | 522 | 534 | 535 | 539 | 540 | 541 | 543 | 544 | 545 | 546 | 554 | 555 | 556
    | 557 | 558 | 559 | 560 | 561 | 567 | 568 | 573 | 574 | 577 | 1010 | 1025 | 1026 | 1037 | 1040 | 1041 | 1046 | 2806
    | 2843 | 2848 | 2849 | 2850 | 2851 | 604 | 605 | 607 | 613 | 629 | 654 | 667 | 716 | 3306 | 3313 | 3314 | 3315
    | 3322 | 3334 | 3335 | 3007 | 3010 | 3011 | 3116 | 3117 | 3124 | 3126 | 3128 | 3131 | 3133 | 3134 | 3147 | 3163
    | 3708 | 1410 | 1412 | 1419 | 1423 | 1440 | 1484 | 1663 | 1680 | 1683 | 1693 | 1698 | 1708 | 1713 | 1715 | 1716
    | 1717 | 1718 | 1719 | 2404 | 3501 | 3508 | 3516 | 3527 | 3528 | 3532 | 1107 | 3603 | 3606 | 3612 | 3803 | 3808
    | 3815 | 3818 | 3828 | 3830 | 3831 | 3832 | 3833 | 3834 | 3837 | 3838 | 3850 | 827 | 868 | 869 | 871 | 885 | 888
    | 893 | 896 | 1206 | 1212 | 1226 | 1257 | 1265 | 1282 | 1283 | 1284 | 1285 | 1286 | 1287 | 1313 | 1315 | 1318 | 1321
    | 2001 | 2019 | 2034 | 2045 | 2050 | 2063 | 2101 | 2103 | 2111 | 2112 | 2113 | 2114 | 2301 | 2302 | 2315 | 2606
    | 3408 | 3409 | 3423 | 3424 | 3434 | 3435 | 3439 | 3905 | 3906 | 3908 | 3911 | 3919 | 3922 | 3923 | 3937 | 3938
    | 4407 | 4208 | 4209 | 4004 | 4005 | 4102 | 2202 | 2503 | 2505 | 2506 | 2514 | 2520 | 2539 | 2541 | 2542 | 2553
    | 2557 | 2560 | 2561 | 2562 | 2563 | 1507 | 1512 | 1534 | 1537 | 1542 , number>
    & Record< | 1014 | 1407 | 1459 | 1463 | 1464 | 1465 | 1466 | 1489 | 1602 | 1603 | 1604 | 1605 | 1606 | 1607 | 1608
    | 1609 | 1659 | 1660 | 1671 | 1692 | 1726 | 1727 | 4008 | 4013 | 100 | 301 | 302 | 313 | 314 | 2 | 4 | 6 | 7 | 10
    | 11 | 14 | 15 | 16 | 17 | 19 | 20 | 21 | 22 | 23 | 24 | 25 | 26 | 27 | 29 | 30 | 31 | 32 | 33 | 900 | 903 | 904
    | 908 | 910 | 911 | 912 | 916 | 917 | 918 | 919 | 920 | 924 | 925 | 926 | 927 | 934 | 4313 | 4315 | 503 | 504 | 505
    | 506 | 524 | 525 | 528 | 537 | 538 | 547 | 562 | 563 | 566 | 569 | 579 | 580 | 583 | 1005 | 1020 | 1054 | 1056
    | 1057 | 1060 | 1065 | 1066 | 1077 | 1088 | 1096 | 2802 | 2807 | 2819 | 2820 | 2821 | 2836 | 2837 | 600 | 606 | 609
    | 610 | 611 | 625 | 626 | 640 | 641 | 643 | 644 | 645 | 646 | 701 | 702 | 704 | 711 | 721 | 722 | 3300 | 3301 | 3305
    | 3309 | 3332 | 3338 | 3339 | 3004 | 3100 | 3104 | 1404 | 1411 | 1433 | 1446 | 1447 | 1448 | 1449 | 1450 | 1453
    | 1454 | 1470 | 1471 | 1474 | 1476 | 1477 | 1480 | 1487 | 1620 | 1643 | 1645 | 1670 | 1677 | 1678 | 1703 | 2400
    | 2403 | 3524 | 3525 | 400 | 401 | 402 | 403 | 405 | 406 | 411 | 413 | 417 | 418 | 419 | 420 | 3602 | 3604 | 3609
    | 3610 | 3805 | 3810 | 3812 | 3821 | 3836 | 3839 | 3841 | 3845 | 3846 | 3848 | 3849 | 3859 | 3862 | 3863 | 3864
    | 3866 | 3868 | 854 | 866 | 891 | 1242 | 1263 | 1304 | 1311 | 2013 | 2014 | 2015 | 2022 | 2304 | 3412 | 3413 | 3414
    | 3417 | 3418 | 3420 | 3422 | 3429 | 3453 | 3458 | 3462 | 3464 | 3924 | 4409 | 4410 | 4201 | 4202 | 4009 | 2205
    | 2515 | 2516 | 2517 | 2525 | 2526 | 2528 | 2529 | 2531 | 2537 | 2554 | 2558 | 1506 | 1516 | 1517 | 1530 | 1535
    , Buffer>
    & Record< | 1458 | 1496 | 1600 | 1601 | 1622 | 1624 | 1691 | 1694 | 1720 | 2319 | 303 | 304 | 307 | 315 | 4300
    | 4306 | 4307 | 4310 | 4318 | 4322 | 4326 | 4333 | 4334 | 502 | 508 | 510 | 517 | 519 | 526 | 530 | 565 | 570 | 572
    | 575 | 578 | 1001 | 1002 | 1003 | 1013 | 1016 | 1018 | 1022 | 1033 | 1034 | 1038 | 1039 | 1049 | 1051 | 1052 | 1053
    | 1055 | 1058 | 1061 | 1067 | 1075 | 1076 | 1078 | 1081 | 1085 | 1087 | 1092 | 1093 | 1094 | 1097 | 1098 | 2813
    | 2816 | 2818 | 2822 | 2825 | 2835 | 2840 | 2845 | 2846 | 603 | 612 | 615 | 618 | 628 | 631 | 632 | 635 | 639 | 642
    | 647 | 649 | 651 | 656 | 660 | 664 | 700 | 715 | 720 | 3303 | 3316 | 3317 | 3318 | 3319 | 3320 | 3324 | 3336 | 3337
    | 3344 | 3345 | 3001 | 3002 | 3003 | 3102 | 3105 | 3106 | 3107 | 3108 | 3113 | 3114 | 3118 | 3120 | 3121 | 3122
    | 3123 | 3129 | 3135 | 3142 | 3143 | 3146 | 3150 | 3151 | 3152 | 3155 | 3156 | 3157 | 3158 | 3161 | 3165 | 3166
    | 3169 | 3170 | 3171 | 3173 | 3177 | 3178 | 3180 | 3181 | 3184 | 3188 | 3189 | 3701 | 3703 | 3707 | 4600 | 4603
    | 1400 | 1401 | 1408 | 1409 | 1413 | 1414 | 1415 | 1416 | 1429 | 1430 | 1431 | 1435 | 1436 | 1467 | 1469 | 1472
    | 1473 | 1475 | 1479 | 1483 | 1485 | 1486 | 1488 | 1495 | 1497 | 1498 | 1612 | 1637 | 1641 | 1649 | 1667 | 1672
    | 1673 | 1675 | 1685 | 1687 | 1688 | 1701 | 1705 | 1710 | 1711 | 1712 | 1714 | 2401 | 2406 | 3503 | 3504 | 3505
    | 3509 | 3510 | 3512 | 3513 | 3515 | 3518 | 3519 | 3526 | 3529 | 1100 | 1105 | 1106 | 1116 | 3607 | 3608 | 3611
    | 3802 | 3807 | 3813 | 3819 | 3820 | 3822 | 3823 | 3825 | 3829 | 3835 | 3840 | 3847 | 3854 | 3855 | 3856 | 3857
    | 3860 | 3861 | 3867 | 823 | 833 | 838 | 843 | 850 | 851 | 860 | 865 | 873 | 874 | 875 | 876 | 877 | 878 | 879 | 880
    | 886 | 889 | 892 | 898 | 1201 | 1203 | 1207 | 1213 | 1232 | 1235 | 1239 | 1244 | 1249 | 1252 | 1255 | 1256 | 1260
    | 1264 | 1266 | 1270 | 1272 | 1273 | 1276 | 1278 | 1302 | 1306 | 1316 | 1320 | 1323 | 1324 | 2000 | 2002 | 2009
    | 2021 | 2026 | 2027 | 2028 | 2030 | 2040 | 2046 | 2048 | 2052 | 2053 | 2054 | 2056 | 2057 | 2058 | 2059 | 2060
    | 2061 | 2062 | 2110 | 2115 | 2305 | 2311 | 2314 | 2703 | 2709 | 2714 | 3405 | 3410 | 3411 | 3416 | 3441 | 3447
    | 3459 | 3460 | 3461 | 3463 | 3468 | 3901 | 3904 | 3907 | 3917 | 3918 | 3920 | 3921 | 3925 | 3926 | 3927 | 3928
    | 3933 | 3934 | 3935 | 3940 | 4401 | 4204 | 4207 | 4000 | 4001 | 4002 | 4006 | 4101 | 2200 | 2201 | 2501 | 2502
    | 2504 | 2521 | 2522 | 2524 | 2527 | 2533 | 2534 | 2535 | 2540 | 2543 | 2544 | 2547 | 2552 | 2555 | 2559 | 2565
    | 1500 | 1505 | 1509 | 1510 | 1526 | 1528 | 2903 | 2905 , AvpGroup | Avp[]>
    & Record< | 929 | 930 | 4330 | 552 | 3144 | 3186 | 3187 | 1700 | 1314 | 1536 , bigint>
    & Record< | 4316 | 4320 | 4323 | 4335 | 4336 | 1042 | 1043 | 1044 | 2801 | 2810 | 2812 | 2839 | 661 | 709 | 3307
    | 3329 | 3330 | 3331 | 3130 | 3148 | 3159 | 3160 | 3175 | 1439 | 1494 | 1729 | 3507 | 404 | 408 | 409 | 415 | 3851
    | 834 | 835 | 1202 | 1258 | 1262 | 1267 | 1269 | 1274 | 1275 | 1301 | 1303 | 1312 | 2012 | 2038 | 2041 | 2042 | 2043
    | 2044 | 2309 | 3419 | 3450 | 3455 | 3456 | 3466 | 3467 | 4205 | 4206 | 2906 , Date>
    & { 1027: EnumValue<"IP-CAN-Type">; 1032: EnumValue<"RAT-Type">; 1047: EnumValue<"Pre-emption-Capability">;
    1048: EnumValue<"Pre-emption-Vulnerability">; 1456: EnumValue<"PDN-Type">; 1462: EnumValue<"Trace-Depth">;
    1503: EnumValue<"AN-Trusted">; 1610: EnumValue<"Current-Location-Retrieved">; 1623: EnumValue<"Job-Type">;
    1627: EnumValue<"Report-Interval">; 1628: EnumValue<"Report-Amount">; 1631: EnumValue<"Logging-Interval">;
    1632: EnumValue<"Logging-Duration">; 1655: EnumValue<"Measurement-Period-LTE">;
    1656: EnumValue<"Measurement-Period-UMTS">; 1657: EnumValue<"Collection-Period-RRM-LTE">;
    1658: EnumValue<"Collection-Period-RRM-UMTS">; 1681: EnumValue<"Non-IP-PDN-Type-Indicator">;
    1682: EnumValue<"Non-IP-Data-Delivery-Mechanism">; 1722: EnumValue<"Collection-Period-RRM-NR">;
    1723: EnumValue<"Collection-Period-M6-NR">; 1725: EnumValue<"Sensor-Measurement">;
    2317: EnumValue<"CSG-Access-Mode">; 2318: EnumValue<"CSG-Membership-Indication">;
    300: EnumValue<"Authentication-Method">; 305: EnumValue<"WLAN-Access">; 306: EnumValue<"WLAN-3GPP-IP-Access">;
    309: EnumValue<"APN-Barring-Type">; 310: EnumValue<"WLAN-Direct-IP-Access">; 311: EnumValue<"Session-Request-Type">;
    3: EnumValue<"3GPP-PDP-Type">; 902: EnumValue<"MBMS-StartStop-Indication">; 906: EnumValue<"MBMS-Service-Type">;
    907: EnumValue<"MBMS-2G-3G-Indicator">; 914: EnumValue<"MBMS-Counting-Information">;
    915: EnumValue<"MBMS-User-Data-Mode-Indication">; 921: EnumValue<"CN-IP-Multicast-Distribution">;
    922: EnumValue<"MBMS-HC-Indicator">; 923: EnumValue<"MBMS-Access-Indicator">;
    928: EnumValue<"MBMS-GW-UDP-Port-Indicator">; 931: EnumValue<"MBMS-Flags">; 933: EnumValue<"Diagnostic-Info">;
    4301: EnumValue<"Cause-Type">; 4314: EnumValue<"Connection-Action">; 4317: EnumValue<"CMR-Flags">;
    4321: EnumValue<"TDA-Flags">; 4325: EnumValue<"Reachability-Cause">; 4331: EnumValue<"SF-Operation-Status">;
    500: EnumValue<"Abort-Cause">; 511: EnumValue<"Flow-Status">; 512: EnumValue<"Flow-Usage">;
    513: EnumValue<"Specific-Action">; 520: EnumValue<"Media-Type">; 523: EnumValue<"SIP-Forking-Indication">;
    527: EnumValue<"Service-Info-Status">; 529: EnumValue<"AF-Signalling-Protocol">; 533: EnumValue<"Rx-Request-Type">;
    536: EnumValue<"Required-Access-Info">; 542: EnumValue<"Sponsoring-Action">;
    548: EnumValue<"Service-Authorization-Info">; 549: EnumValue<"Media-Component-Status">;
    550: EnumValue<"Priority-Sharing-Indicator">; 551: EnumValue<"AF-Requested-Data">;
    553: EnumValue<"Pre-emption-Control-Info">; 564: EnumValue<"IMS-Content-Type">;
    571: EnumValue<"MA-Information-Action">; 576: EnumValue<"NGAP-Group">; 581: EnumValue<"Line-Type">;
    582: EnumValue<"MPS-Action">; 584: EnumValue<"PC-Session-Recovery-Status">; 1000: EnumValue<"Bearer-Usage">;
    1006: EnumValue<"Event-Trigger">; 1007: EnumValue<"Metering-Method">; 1008: EnumValue<"Offline">;
    1009: EnumValue<"Online">; 1011: EnumValue<"Reporting-Level">; 1015: EnumValue<"PDP-Session-operation">;
    1019: EnumValue<"PCC-Rule-Status">; 1021: EnumValue<"Bearer-Operation">; 1023: EnumValue<"Bearer-Control-Mode">;
    1024: EnumValue<"Network-Request-Support">; 1028: EnumValue<"QoS-Class-Identifier">;
    1029: EnumValue<"QoS-Negotiation">; 1030: EnumValue<"QoS-Upgrade">; 1031: EnumValue<"Rule-Failure-Code">;
    1045: EnumValue<"Session-Release-Cause">; 1062: EnumValue<"Packet-Filter-Operation">;
    1063: EnumValue<"Resource-Allocation-Notification">; 1064: EnumValue<"Session-Linking-Indicator">;
    1068: EnumValue<"Usage-Monitoring-Level">; 1069: EnumValue<"Usage-Monitoring-Report">;
    1070: EnumValue<"Usage-Monitoring-Support">; 1071: EnumValue<"CSG-Information-Reporting">;
    1072: EnumValue<"Packet-Filter-Usage">; 1073: EnumValue<"Charging-Correlation-Indicator">;
    1080: EnumValue<"Flow-Direction">; 1082: EnumValue<"Credit-Management-Status">; 1086: EnumValue<"Redirect-Support">;
    1099: EnumValue<"PS-to-CS-Session-Continuity">; 2808: EnumValue<"CS-Service-QoS-Request-Operation">;
    2809: EnumValue<"Mute-Notification">; 2811: EnumValue<"AN-GW-Status">;
    2814: EnumValue<"CS-Service-Resource-Failure-Cause">; 2815: EnumValue<"CS-Service-Resource-Result-Operation">;
    2823: EnumValue<"Presence-Reporting-Area-Status">; 2824: EnumValue<"NetLoc-Access-Support">;
    2826: EnumValue<"PCSCF-Restoration-Indication">; 2827: EnumValue<"IP-CAN-Session-Charging-Scope">;
    2828: EnumValue<"Monitoring-Flags">; 2829: EnumValue<"Default-Access">; 2830: EnumValue<"NBIFOM-Mode">;
    2831: EnumValue<"NBIFOM-Support">; 2832: EnumValue<"RAN-Rule-Support">;
    2833: EnumValue<"Access-Availability-Change-Reason">; 2834: EnumValue<"Routing-Rule-Failure-Code">;
    2838: EnumValue<"Request-Type">; 2841: EnumValue<"Resource-Release-Notification">;
    2842: EnumValue<"Removal-Of-Access">; 2844: EnumValue<"Default-Bearer-Indication">;
    2847: EnumValue<"3GPP-PS-Data-Off-Status-Gx">; 2854: EnumValue<"UE-Status">;
    2855: EnumValue<"Presence-Reporting-Area-Node">; 614: EnumValue<"Server-Assignment-Type">;
    616: EnumValue<"Reason-Code">; 623: EnumValue<"User-Authorization-Type">;
    624: EnumValue<"User-Data-Already-Available">; 627: EnumValue<"User-Data-Request-Type-OBSOLETE">;
    630: EnumValue<"Feature-List">; 633: EnumValue<"Originating-Request">; 637: EnumValue<"UAR-Flags">;
    638: EnumValue<"Loose-Route-Indication">; 648: EnumValue<"Multiple-Registration-Indication">;
    650: EnumValue<"Session-Priority">; 652: EnumValue<"Priviledged-Sender-Indication">; 653: EnumValue<"LIA-Flags">;
    655: EnumValue<"SAR-Flags">; 659: EnumValue<"RTR-Flags">; 703: EnumValue<"Data-Reference">;
    705: EnumValue<"Subs-Req-Type">; 706: EnumValue<"Requested-Domain">; 707: EnumValue<"Current-Location">;
    708: EnumValue<"Identity-Set">; 710: EnumValue<"Send-Data-Indication">; 712: EnumValue<"One-Time-Notification">;
    713: EnumValue<"Requested-Nodes">; 714: EnumValue<"Serving-Node-Indication">;
    717: EnumValue<"Pre-paging-Supported">; 718: EnumValue<"Local-Time-Zone-Indication">; 719: EnumValue<"UDR-Flags">;
    3302: EnumValue<"TFR-Flags">; 3304: EnumValue<"SM-Enumerated-Delivery-Failure-Cause">; 3308: EnumValue<"SM-RP-MTI">;
    3310: EnumValue<"SRR-Flags">; 3311: EnumValue<"SM-Delivery-Not-Intended">; 3312: EnumValue<"MWD-Status">;
    3321: EnumValue<"SM-Delivery-Cause">; 3323: EnumValue<"RDR-Flags">; 3328: EnumValue<"OFR-Flags">;
    3333: EnumValue<"SMS-GMSC-Alert-Event">; 3346: EnumValue<"SMSF-3GPP-SBI-Support-Indicator">;
    3347: EnumValue<"SMSF-Non-3GPP-SBI-Support-Indicator">; 3348: EnumValue<"IP-SM-GW-SBI-Support-Indicator">;
    3005: EnumValue<"Action-Type">; 3006: EnumValue<"Priority-Indication">; 3008: EnumValue<"Request-Status">;
    3009: EnumValue<"Delivery-Outcome">; 3012: EnumValue<"Feature-Supported-In-Final-Target">;
    3103: EnumValue<"S6-Service-ID">; 3109: EnumValue<"HSS-Cause">; 3110: EnumValue<"SIR-Flags">;
    3115: EnumValue<"Periodic-Communication-Indicator">; 3119: EnumValue<"Stationary-Indication">;
    3127: EnumValue<"Monitoring-Type">; 3132: EnumValue<"Reachability-Type">; 3136: EnumValue<"MONTE-Location-Type">;
    3137: EnumValue<"Accuracy">; 3138: EnumValue<"Association-Type">; 3139: EnumValue<"Roaming-Information">;
    3140: EnumValue<"Reachability-Information">; 3141: EnumValue<"IMEI-Change">; 3145: EnumValue<"CIR-Flags">;
    3149: EnumValue<"Event-Handling">; 3153: EnumValue<"Node-Type">; 3154: EnumValue<"S6t-HSS-Cause">;
    3162: EnumValue<"Loss-Of-Connectivity-Reason">; 3164: EnumValue<"CIA-Flags">; 3167: EnumValue<"RIR-Flags">;
    3168: EnumValue<"Type-Of-External-Identifier">; 3172: EnumValue<"PLMN-ID-Requested">; 3174: EnumValue<"NIR-Flags">;
    3176: EnumValue<"NIA-Flags">; 3182: EnumValue<"PDN-Connectivity-Status-Type">; 3183: EnumValue<"Traffic-Profile">;
    3185: EnumValue<"Battery-Indicator">; 3702: EnumValue<"ProSe-Permission">; 3704: EnumValue<"ProSe-Direct-Allowed">;
    3705: EnumValue<"UPR-Flags">; 3706: EnumValue<"PNR-Flags">; 4601: EnumValue<"V2X-Update-Flags">;
    4602: EnumValue<"V2X-Notify-Flags">; 4604: EnumValue<"PC5-RAT-Type">; 1405: EnumValue<"ULR-Flags">;
    1406: EnumValue<"ULA-Flags">; 1417: EnumValue<"Network-Access-Mode">; 1418: EnumValue<"HPLMN-ODB">;
    1420: EnumValue<"Cancellation-Type">; 1421: EnumValue<"DSR-Flags">; 1422: EnumValue<"DSA-Flags">;
    1424: EnumValue<"Subscriber-Status">; 1425: EnumValue<"Operator-Determined-Barring">;
    1426: EnumValue<"Access-Restriction-Data">; 1428: EnumValue<"All-APN-Configurations-Included-Indicator">;
    1432: EnumValue<"VPLMN-Dynamic-Address-Allowed">; 1434: EnumValue<"Alert-Reason">;
    1438: EnumValue<"PDN-GW-Allocation-Type">; 1441: EnumValue<"IDA-Flags">; 1442: EnumValue<"PUA-Flags">;
    1443: EnumValue<"NOR-Flags">; 1445: EnumValue<"Equipment-Status">; 1455: EnumValue<"Requesting-Node-Type">;
    1457: EnumValue<"Roaming-Restricted-Due-To-Unsupported-Feature">;
    1468: EnumValue<"Complete-Data-List-Included-Indicator">; 1478: EnumValue<"Notification-To-UE-User">;
    1481: EnumValue<"GMLC-Restriction">; 1482: EnumValue<"PLMN-Client">; 1490: EnumValue<"IDR-Flags">;
    1491: EnumValue<"ICS-Indicator">; 1492: EnumValue<"IMS-Voice-Over-PS-Sessions-Supported">;
    1493: EnumValue<"Homogeneous-Support-of-IMS-Voice-Over-PS-Sessions">; 1499: EnumValue<"User-State">;
    1613: EnumValue<"SIPTO-Permission">; 1614: EnumValue<"Error-Diagnostic">; 1615: EnumValue<"UE-SRVCC-Capability">;
    1616: EnumValue<"MPS-Priority">; 1617: EnumValue<"VPLMN-LIPA-Allowed">; 1618: EnumValue<"LIPA-Permission">;
    1633: EnumValue<"Relay-Node-Indicator">; 1634: EnumValue<"MDT-User-Consent">; 1635: EnumValue<"PUR-Flags">;
    1636: EnumValue<"Subscribed-VSRVCC">; 1638: EnumValue<"CLR-Flags">; 1639: EnumValue<"UVR-Flags">;
    1640: EnumValue<"UVA-Flags">; 1648: EnumValue<"SMS-Register-Request">; 1650: EnumValue<"Daylight-Saving-Time">;
    1654: EnumValue<"Subscription-Data-Flags">; 1665: EnumValue<"SIPTO-Local-Network-Permission">;
    1668: EnumValue<"WLAN-offloadability-EUTRAN">; 1669: EnumValue<"WLAN-offloadability-UTRAN">;
    1676: EnumValue<"Group-Service-Id">; 1679: EnumValue<"AIR-Flags">; 1686: EnumValue<"Preferred-Data-Mode">;
    1689: EnumValue<"V2X-Permission">; 1690: EnumValue<"PDN-Connection-Continuity">; 1697: EnumValue<"RDS-Indicator">;
    1699: EnumValue<"Aerial-UE-Subscription-Information">; 1702: EnumValue<"Operation-Mode">;
    1704: EnumValue<"Core-Network-Restrictions">; 1706: EnumValue<"Interworking-5GS-Indicator">;
    1707: EnumValue<"Ethernet-PDN-Type-Indicator">; 1709: EnumValue<"IAB-Operation-Permission">;
    1728: EnumValue<"PLMN-RAT-Usage-Control">; 1730: EnumValue<"SF-Provisional-Indication">;
    2411: EnumValue<"RIA-Flags">; 3200: EnumValue<"SM-Delivery-Outcome-T4">;
    3201: EnumValue<"Absent-Subscriber-Diagnostic-T4">; 3202: EnumValue<"Trigger-Action">;
    3203: EnumValue<"MTC-Error-Diagnostic">; 3502: EnumValue<"MBMS-Bearer-Event">;
    3506: EnumValue<"MBMS-Bearer-Result">; 3511: EnumValue<"TMGI-Allocation-Result">;
    3514: EnumValue<"TMGI-Deallocation-Result">; 3517: EnumValue<"MB2U-Security">; 3530: EnumValue<"ROHC-Result">;
    3531: EnumValue<"FEC-Result">; 3533: EnumValue<"MBMS-Bearer-Event-Diagnostic-Info">;
    407: EnumValue<"GBA_U-Awareness-Indicator">; 410: EnumValue<"GBA-Type">; 412: EnumValue<"UE-Id-Type">;
    414: EnumValue<"UICC-ME">; 416: EnumValue<"Private-Identity-Request">; 421: EnumValue<"SHA-256-Indication">;
    1103: EnumValue<"Trigger-Event">; 1110: EnumValue<"Originating-Interface">; 1111: EnumValue<"Delivery-Report">;
    1112: EnumValue<"Read-Reply">; 1113: EnumValue<"Sender-Visibility">; 1119: EnumValue<"Routeing-Address-Resolution">;
    3804: EnumValue<"Discovery-Type">; 3809: EnumValue<"P2P-Features">; 3814: EnumValue<"PRR-Flags">;
    3824: EnumValue<"Location-Update-Event-Type">; 3826: EnumValue<"Location-Update-Event-Trigger">;
    3827: EnumValue<"Report-Cardinality">; 3852: EnumValue<"PMR-Flags">; 3865: EnumValue<"MIC-Check-indicator">;
    829: EnumValue<"Role-Of-Node">; 861: EnumValue<"Cause-Code">; 862: EnumValue<"Node-Functionality">;
    864: EnumValue<"Originator">; 867: EnumValue<"PS-Append-Free-Format-Data">; 870: EnumValue<"Trigger-Type">;
    872: EnumValue<"3GPP-Reporting-Reason">; 882: EnumValue<"Media-Initiator-Flag">; 883: EnumValue<"PoC-Server-Role">;
    884: EnumValue<"PoC-Session-Type">; 899: EnumValue<"Address-Type">; 1204: EnumValue<"Type-Number">;
    1208: EnumValue<"Addressee-Type">; 1209: EnumValue<"Priority">; 1211: EnumValue<"Message-Type">;
    1214: EnumValue<"Class-Identifier">; 1216: EnumValue<"Delivery-Report-Requested">; 1217: EnumValue<"Adaptations">;
    1220: EnumValue<"Content-Class">; 1221: EnumValue<"DRM-Content">; 1222: EnumValue<"Read-Reply-Report-Requested">;
    1224: EnumValue<"File-Repair-Supported">; 1225: EnumValue<"MBMS-User-Service-Type">;
    1237: EnumValue<"LCS-Format-Indicator">; 1241: EnumValue<"LCS-Client-Type">;
    1243: EnumValue<"Location-Estimate-Type">; 1247: EnumValue<"PDP-Context-Type">;
    1248: EnumValue<"MMBox-Storage-Requested">; 1254: EnumValue<"PoC-User-Role-info-Units">;
    1259: EnumValue<"Participant-Access-Priority">; 1261: EnumValue<"PoC-Change-Condition">;
    1268: EnumValue<"Envelope-Reporting">; 1271: EnumValue<"Time-Quota-Type">;
    1277: EnumValue<"PoC-Session-Initiation-type">; 1279: EnumValue<"User-Participating-Type">;
    1300: EnumValue<"PC5-Radio-Technology">; 1310: EnumValue<"API-Direction">; 1322: EnumValue<"3GPP-OC-Request-Type">;
    2006: EnumValue<"Interface-Type">; 2007: EnumValue<"SM-Message-Type">; 2011: EnumValue<"Reply-Path-Requested">;
    2016: EnumValue<"SMS-Node">; 2020: EnumValue<"Low-Balance-Indication">; 2025: EnumValue<"PoC-Event-Type">;
    2029: EnumValue<"SM-Service-Type">; 2031: EnumValue<"MMTel-Service-Type">; 2032: EnumValue<"Service-Mode">;
    2033: EnumValue<"Subscriber-Role">; 2036: EnumValue<"SDP-Type">; 2037: EnumValue<"Change-Condition">;
    2039: EnumValue<"Diagnostics">; 2047: EnumValue<"Serving-Node-Type">; 2049: EnumValue<"Participant-Action-Type">;
    2051: EnumValue<"Dynamic-Address-Flag">; 2055: EnumValue<"AoC-Request-Type">; 2065: EnumValue<"SGW-Change">;
    2066: EnumValue<"Charging-Characteristics-Selection-Mode">; 2068: EnumValue<"Dynamic-Address-Flag-Extension">;
    2102: EnumValue<"Application-Service-Type">; 2118: EnumValue<"Charge-Reason-Code">;
    2303: EnumValue<"Online-Charging-Flag">; 2308: EnumValue<"IMSI-Unauthenticated-Flag">;
    2310: EnumValue<"AoC-Format">; 2312: EnumValue<"AoC-Service-Obligatory-Type">; 2313: EnumValue<"AoC-Service-Type">;
    2322: EnumValue<"IMS-Emergency-Indicator">; 2323: EnumValue<"MBMS-Charged-Party">;
    2602: EnumValue<"Low-Priority-Indicator">; 2603: EnumValue<"IP-Realm-Default-Indicator">;
    2604: EnumValue<"Local-GW-Inserted-Indicator">; 2605: EnumValue<"Transcoder-Inserted-Indicator">;
    2702: EnumValue<"Status-AS-Code">; 2704: EnumValue<"NNI-Type">; 2706: EnumValue<"Relationship-Mode">;
    2707: EnumValue<"Session-Direction">; 2710: EnumValue<"Access-Transfer-Type">; 2717: EnumValue<"TAD-Identifier">;
    3407: EnumValue<"SM-Device-Trigger-Indicator">; 3415: EnumValue<"Forwarding-Pending">;
    3421: EnumValue<"CN-Operator-Selection-Entity">; 3428: EnumValue<"Coverage-Status">;
    3438: EnumValue<"Role-Of-ProSe-Function">; 3442: EnumValue<"ProSe-Direct-Discovery-Model">;
    3443: EnumValue<"ProSe-Event-Type">; 3445: EnumValue<"ProSe-Functionality">; 3448: EnumValue<"ProSe-Range-Class">;
    3449: EnumValue<"ProSe-Reason-For-Cancellation">; 3451: EnumValue<"ProSe-Role-Of-UE">;
    3454: EnumValue<"Proximity-Alert-Indication">; 3465: EnumValue<"Radio-Resources-Indicator">;
    3902: EnumValue<"Inter-UE-Transfer">; 3909: EnumValue<"Variable-Part-Type">; 3912: EnumValue<"Quota-Indicator">;
    3913: EnumValue<"Play-Alternative">; 3915: EnumValue<"Privacy-Indicator">;
    3930: EnumValue<"CP-CIoT-EPS-Optimisation-Indicator">; 3931: EnumValue<"SGi-PtP-Tunnelling-Method">;
    3932: EnumValue<"UNI-PDU-CP-Only-Flag">; 3936: EnumValue<"Additional-Exception-Reports">;
    3939: EnumValue<"Rate-Control-Time-Unit">; 4400: EnumValue<"Charging-Per-IP-CAN-Session-Indicator">;
    4406: EnumValue<"3GPP-PS-Data-Off-Status">; 4203: EnumValue<"Transfer-Request-Type">;
    4003: EnumValue<"Congestion-Level-Range">; 4007: EnumValue<"Conditional-Restriction">;
    4011: EnumValue<"Reporting-Restriction">; 4012: EnumValue<"RUCI-Action">; 2203: EnumValue<"Subsession-Operation">;
    2204: EnumValue<"Multiple-BBERF-Action">; 2206: EnumValue<"DRA-Deployment">; 2208: EnumValue<"DRA-Binding">;
    2500: EnumValue<"Slg-Location-Type">; 2507: EnumValue<"Vertical-Requested">; 2508: EnumValue<"Velocity-Requested">;
    2509: EnumValue<"Response-Time">; 2510: EnumValue<"Supported-GAD-Shapes">; 2512: EnumValue<"LCS-Privacy-Check">;
    2513: EnumValue<"Accuracy-Fulfilment-Indicator">; 2518: EnumValue<"Location-Event">;
    2519: EnumValue<"Pseudonym-Indicator">; 2523: EnumValue<"LCS-QoS-Class">; 2530: EnumValue<"LRR-Flags">;
    2532: EnumValue<"Deferred-Location-Type">; 2536: EnumValue<"Area-Type">; 2538: EnumValue<"Occurrence-Info">;
    2545: EnumValue<"PLR-Flags">; 2546: EnumValue<"PLA-Flags">; 2548: EnumValue<"Termination-Cause-3GPP">;
    2549: EnumValue<"LRA-Flags">; 2550: EnumValue<"Periodic-Location-Support-Indicator">;
    2551: EnumValue<"Prioritized-List-Indicator">; 2564: EnumValue<"Reporting-Location-Requirements">;
    1501: EnumValue<"Non-3GPP-IP-Access">; 1502: EnumValue<"Non-3GPP-IP-Access-APN">; 1508: EnumValue<"PPR-Flags">;
    1511: EnumValue<"Access-Authorization-Flags">; 1518: EnumValue<"AAA-Failure-Indication">;
    1519: EnumValue<"Transport-Access-Type">; 1520: EnumValue<"DER-Flags">; 1521: EnumValue<"DEA-Flags">;
    1522: EnumValue<"RAR-Flags">; 1523: EnumValue<"DER-S6b-Flags">; 1527: EnumValue<"TWAN-Connection-Mode">;
    1529: EnumValue<"Connectivity-Flags">; 1533: EnumValue<"TWAN-S2a-Failure-Cause">;
    1538: EnumValue<"Emergency-Services">; 1539: EnumValue<"AAR-Flags">; 1540: EnumValue<"IMEI-Check-In-VPLMN-Result">;
    1541: EnumValue<"ERP-Authorization">; 2904: EnumValue<"SL-Request-Type">; 2907: EnumValue<"SN-Request-Type">; };
  13019:
    & Record< | 300 | 303 | 304 | 306 | 350 | 450 | 451 | 452 | 453 | 454 | 501 | 502 | 503 , AvpGroup | Avp[]>
    & Record< | 301 | 302 | 352 | 355 | 356 | 500 , Buffer>
    & Record< | 308 | 309 | 310 | 311 | 314 | 315 | 400 | 455 | 456 , number>
    & Record< | 312 | 313 | 351 | 459 | 462 | 504 | 505 | 506 | 507 | 508 | 509 | 510 | 511 | 512 | 513 | 514 | 515
    | 516 | 517 | 518 | 519 | 520 | 521 , string>
    & { 298: EnumValue<"Experimental-Result-Code">; 305: EnumValue<"IP-Connectivity-Status 13019">;
    307: EnumValue<"Aggregation-Network-Type 13019">; 353: EnumValue<"Requested-Information-353 13019">;
    354: EnumValue<"ETSI-Event-Type-354 13019">; 420: EnumValue<"ETSI-Event-Type-420 13019">;
    457: EnumValue<"Requested-Information-457 13019">; 458: EnumValue<"Reservation-Priority 13019">; };
  5535:
    & Record< | 801 | 802 | 804 | 805 | 809 | 811 | 812 | 813 | 900 , AvpGroup | Avp[]>
    & Record< | 806 | 807 | 810 | 815 | 9010 , string>
    & Record< | 898 | 899 , Buffer>
    & { 800: EnumValue<"Flow-Operation 5535">; 803: EnumValue<"3GPP2-Event-Trigger 5535">;
    808: EnumValue<"3GPP2-RAT-Type 5535">; 814: EnumValue<"Rule-Reason-Code 5535">; };
  45687:
    & Record< | 1000 | 1002 | 1003 | 1004 | 1009 | 1012 | 1015 | 1016 | 1018 | 1019 , number>
    & Record< | 1001 | 1005 | 1006 | 1007 | 1008 | 1014 | 1021 | 1022 , string>
    & Record< | 1010 , Date>
    & Record< | 1011 , AvpGroup | Avp[]>
    & { 1013: EnumValue<"Protocol-Type 45687">; 1017: EnumValue<"Request-Operation 45687">;
    1020: EnumValue<"Response-Status-Code 45687">; };
  637:
    & Record< | 15 | 1134 | 1135 , AvpGroup | Avp[]>
    & Record< | 16 | 1139 , string>
    & Record< | 17 | 1137 , number>
    & Record< | 1136 , Buffer>
    & { 1016: EnumValue<"DPA-Instruction 637">; };
  4491:
    & Record< | 204 | 206 | 208 | 209 , string>
    & Record< | 205 | 207 , Buffer>
    & Record< | 228 , AvpGroup | Avp[]>
    & { };
  5771:
    & Record< | 507 | 131083 | 131084 | 131091 | 131092 | 131137 | 131138 | 131146 | 131147 | 131211 | 131214 | 131215
    | 131219 | 131220 | 131221 | 131229 | 131236 , string>
    & Record< | 131072 | 131073 | 131074 | 131075 | 131076 | 131077 | 131078 | 131079 | 131086 | 131090 | 131097
    | 131106 | 131112 | 131116 | 131124 | 131126 | 131129 | 131130 | 131132 | 131139 | 131141 | 131142 | 131143 | 131152
    | 131156 | 131160 | 131161 | 131166 | 131167 | 131170 | 131171 | 131172 | 131173 | 131175 | 131176 | 131179 | 131180
    | 131181 | 131182 | 131183 | 131184 | 131185 | 131186 | 131187 | 131188 | 131191 | 131193 | 131195 | 131197 | 131203
    | 131204 | 131205 | 131216 | 131217 | 131218 | 131223 | 131227 | 131230 | 131231 | 131232 | 131233 | 131237 | 131238
    | 131239 | 131240 | 131241 | 131244 | 131245 | 131246 | 131247 | 131248 | 131250 | 131252 | 131253 | 131254 | 131255
    | 131259 | 131260 | 131261 | 131265 , AvpGroup | Avp[]>
    & Record< | 131080 | 131081 | 131082 | 131095 | 131096 | 131100 | 131101 | 131104 | 131105 | 131107 | 131108
    | 131113 | 131114 | 131115 | 131118 | 131119 | 131128 | 131131 | 131133 | 131134 | 131144 | 131148 | 131149 | 131150
    | 131154 | 131157 | 131158 | 131159 | 131162 | 131174 | 131178 | 131190 | 131201 | 131208 | 131209 | 131213 | 131224
    | 131225 | 131226 | 131257 | 131262 | 131263 | 131264 , number>
    & Record< | 131087 | 131088 | 131089 | 131099 | 131102 | 131103 | 131109 | 131117 | 131127 | 131140 | 131145
    | 131151 | 131153 | 131194 | 131202 | 131243 | 131256 , Buffer>
    & Record< | 131155 | 131258 , bigint>
    & { 131085: EnumValue<"L7-Parse-Protocol-Type 5771">; 131093: EnumValue<"Online-Billing-Basis 5771">;
    131094: EnumValue<"Service-Activation 5771">; 131098: EnumValue<"Append-URL 5771">;
    131110: EnumValue<"Meter-Exclude 5771">; 131111: EnumValue<"Meter-Include-Imap 5771">;
    131120: EnumValue<"Policy-Preload-Req-Type 5771">; 131121: EnumValue<"Policy-Preload-Object-Type 5771">;
    131122: EnumValue<"Policy-Preload-Status 5771">; 131123: EnumValue<"Charging-Rule-Trigger-Type 5771">;
    131125: EnumValue<"Service-Reporting-Level 5771">; 131135: EnumValue<"Operation-Status 5771">;
    131136: EnumValue<"Subscriber-IP-Source 5771">; 131163: EnumValue<"Content-Scope 5771">;
    131164: EnumValue<"Flow-Status-Policy-Mismatch 5771">; 131165: EnumValue<"Policy-Map-Type 5771">;
    131168: EnumValue<"Policy-Map-Replace 5771">; 131169: EnumValue<"Cisco-Flow-Status 5771">;
    131177: EnumValue<"Cisco-Rate-Limit-Action 5771">; 131189: EnumValue<"Policy-Preload-Error-Code 5771">;
    131192: EnumValue<"Cisco-Event-Trigger-Type 5771">; 131196: EnumValue<"Interleaved 5771">;
    131198: EnumValue<"Relative-URL 5771">; 131199: EnumValue<"Mining 5771">; 131200: EnumValue<"User-Default 5771">;
    131206: EnumValue<"Domain-Group-Activation 5771">; 131207: EnumValue<"Dual-Billing-Basis 5771">;
    131210: EnumValue<"Virtual-Online 5771">; 131212: EnumValue<"Nexthop-Override 5771">;
    131222: EnumValue<"Header-Class-Mode 5771">; 131228: EnumValue<"Header-Item 5771">;
    131234: EnumValue<"User-Idle-Pod 5771">; 131235: EnumValue<"Domain-Group-Clear 5771">;
    131242: EnumValue<"Header-Item-Encryption 5771">; 131249: EnumValue<"Accel 5771">;
    131251: EnumValue<"Cisco-Request-Usage-Type 5771">; };
  9:
    & Record< | 131177 | 131178 | 132009 | 132010 | 132011 | 132023 | 132024 | 132032 | 132033 | 132034 | 132035
    | 132037 | 132049 , number>
    & Record< | 132001 | 132003 | 132006 | 132008 | 132017 | 132019 | 132022 | 132029 | 132030 | 132036 | 132046
    , AvpGroup | Avp[]>
    & Record< | 132004 | 132018 | 132020 | 132025 | 132052 , Buffer>
    & Record< | 132021 | 132054 , string>
    & { 132026: EnumValue<"Override-Online 9">; 132027: EnumValue<"Override-Offline 9">;
    132028: EnumValue<"Override-Content-Filtering-State 9">; 132038: EnumValue<"Override-Pre-Emption-Capability 9">;
    132039: EnumValue<"Override-QoS-Class-Identifier 9">; 132047: EnumValue<"Override-Tos-Direction 9">;
    132048: EnumValue<"Override-Tos-Value-Standard 9">; 132078: EnumValue<"Override-Control-Pending-Queue-Action 9">;
    132079: EnumValue<"Override-Control-Merge-Wildcard 9">; };
  193:
    & Record< | 284 | 289 | 290 | 291 | 554 | 605 | 701 | 1074 | 1077 | 1081 | 1128 | 1133 | 1143 | 1146 | 1153 | 1192
    | 1266 | 1267 | 1330 | 1380 | 1388 | 1460 , string>
    & Record< | 285 | 288 | 334 | 609 | 1057 | 1061 | 1129 | 1264 , Buffer>
    & Record< | 292 | 321 | 328 | 329 | 544 | 601 | 603 | 616 | 1060 | 1067 | 1082 | 1130 | 1131 | 1256 | 1268 , number>
    & Record< | 323 | 326 | 553 | 559 | 602 | 604 | 606 | 607 | 612 | 613 | 1055 | 1075 | 1145 , AvpGroup | Avp[]>
    & Record< | 324 | 325 | 338 | 610 | 1144 , Date>
    & Record< | 617 , bigint>
    & { 261: EnumValue<"Acc-Service-Type 193">; 280: EnumValue<"SSO-Status 193">;
    322: EnumValue<"Active-Time-Reporting 193">; 327: EnumValue<"Time-Quota-Method 193">;
    330: EnumValue<"User-Redirected 193">; 332: EnumValue<"URL-Modifier 193">;
    333: EnumValue<"GPRS-Roaming-Status 193">; 555: EnumValue<"SCAP-Subscription-Id-Type 193">;
    600: EnumValue<"Abnormal-Termination-Reason 193">; 608: EnumValue<"SCAP-Service-Parameter-Type 193">;
    611: EnumValue<"SCAP-Unit-Type 193">; 614: EnumValue<"SCAP-Check-Balance-Result 193">;
    615: EnumValue<"SCAP-Requested-Action 193">; 1056: EnumValue<"Authorization-State 193">;
    1059: EnumValue<"Next-Authorization-State 193">; 1076: EnumValue<"Other-Party-Id-Nature 193">;
    1078: EnumValue<"Other-Party-Id-Type 193">; 1141: EnumValue<"Calling-Party-Address-Presentation-Status 193">;
    1142: EnumValue<"Called-Asserted-Identity-Presentation-Status 193">; 1261: EnumValue<"Authentication_Method 193">;
    1262: EnumValue<"From-Header-Presentation-Status 193">; 1265: EnumValue<"Transaction-Type 193">;
    1307: EnumValue<"Service-Number-Type 193">; 1314: EnumValue<"SCC_Service_Identity 193">;
    1315: EnumValue<"SDD-TADS-Decision 193">; 1433: EnumValue<"AS-Type 193">; };
  11:
    & Record< | 201 | 202 , string>
    & Record< | 203 | 204 , AvpGroup | Avp[]>
    & { 200: EnumValue<"Peer-State 11">; 205: EnumValue<"Peer-Type 11">; };
  2011:
    & Record< | 20400 , AvpGroup | Avp[]>
    & Record< | 20401 | 20402 | 20404 | 20405 | 20406 | 20407 , string>
    & Record< | 20403 , number>
    & { 20409: EnumValue<"Fee-Flag 2011">; 20410: EnumValue<"Fee-Type 2011">;
    20415: EnumValue<"Status-Report-Requested 2011">; 20418: EnumValue<"Send-Result 2011">;
    20430: EnumValue<"Operation-Result 2011">; 20431: EnumValue<"Notify-Mode 2011">; };
  41897:
    & Record< | 4001 , string>
    & Record< | 4004 | 4005 | 4011 , AvpGroup | Avp[]>
    & Record< | 4006 | 4007 | 4008 , number>
    & { 4002: EnumValue<"Inovar-App-Code 41897">; 4003: EnumValue<"Inovar-Service-Code 41897">;
    4009: EnumValue<"Inovar-PS-Registration-Status 41897">; 4010: EnumValue<"Inovar-Service-Result 41897">; };
  2636:
    & Record< | 1100 | 1101 | 1102 | 1103 | 1104 | 1105 | 1109 | 1110 | 1111 , string>
    & Record< | 1106 | 1107 , number>
    & Record< | 1108 , AvpGroup | Avp[]>
    & { };
  19444:
    & Record< | 10000 | 10001 | 10004 | 10008 , AvpGroup | Avp[]>
    & Record< | 10002 | 10003 | 10005 | 10006 | 10007 | 10014 , string>
    & Record< | 10009 | 10010 | 10011 | 10012 , number>
    & { 10013: EnumValue<"Disconnect-Direction 19444">; };
  311:
    & Record< | 1 | 6 | 11 | 25 | 26 | 27 , Buffer>
    & Record< | 2 | 10 , string>
    & { };
  94:
    & Record< | 5101 | 5109 | 5110 , number>
    & Record< | 5103 | 5104 , Date>
    & Record< | 5105 | 5113 , Buffer>
    & Record< | 5106 | 5112 , string>
    & Record< | 5111 , AvpGroup | Avp[]>
    & { };
  28458:
    & Record< | 100 | 60530 | 60553 | 60557 , AvpGroup | Avp[]>
    & Record< | 223 | 60528 | 60551 | 60552 | 60559 | 60560 , string>
    & Record< | 60554 , Date>
    & Record< | 60558 , number>
    & { 2016: EnumValue<"User-Agent-Type 28458">; };
  323:
    & Record< | 2500 | 2501 , Buffer>
    & Record< | 2516 , AvpGroup | Avp[]>
    & { 2468: EnumValue<"DSR-ApplicationInvoked 323">; };
  4329:
    & Record< | 1106 | 1107 | 1110 , string>
    & { };
  8164:
    & Record< | 1 | 3 | 4 | 7 | 9 | 14 | 16 | 19 | 22 | 23 | 24 | 25 | 27 | 30 | 31 | 32 | 33 | 34 | 35 | 36 | 43 | 44
    | 45 | 46 | 47 | 48 | 49 | 50 | 51 | 52 | 53 | 54 | 57 | 59 | 60 | 62 | 64 | 67 | 68 | 69 | 70 | 71 | 73 | 74 | 75
    | 76 | 77 | 78 | 79 | 80 | 81 | 82 | 83 | 84 | 85 | 92 | 93 | 95 | 96 | 97 | 98 | 99 | 100 | 103 | 105 | 106 | 107
    | 108 | 109 | 110 | 111 | 112 | 113 | 114 | 115 | 116 | 117 | 118 | 119 | 120 | 121 | 122 | 123 | 126 | 128 | 129
    | 130 | 133 | 134 | 135 | 136 | 138 | 139 | 140 | 143 | 144 | 145 | 146 | 150 | 151 | 152 | 153 | 156 | 157 | 161
    | 163 | 164 | 165 | 170 | 172 | 173 | 174 | 175 | 187 | 188 | 192 | 196 | 198 | 204 | 219 | 220 | 221 | 225 | 226
    | 227 | 228 | 229 | 230 | 231 | 232 | 233 | 234 | 235 | 236 | 251 | 253 | 256 | 268 | 274 | 282 | 283 | 284 | 285
    | 290 | 292 | 294 | 295 | 296 | 298 | 299 | 306 | 307 | 310 | 311 | 313 | 314 | 501 | 502 | 503 | 518 | 529 | 65530
    , number>
    & Record< | 2 | 5 | 6 | 8 | 13 | 15 | 17 | 18 | 55 | 56 | 58 | 61 | 94 | 101 | 127 | 131 | 132 | 137 | 147 | 148
    | 149 | 154 | 167 | 169 | 191 | 214 | 223 | 224 | 238 | 254 | 255 | 257 | 258 | 259 | 260 | 261 | 263 | 264 | 266
    | 269 | 270 | 271 | 272 | 276 | 277 | 278 | 279 | 280 | 281 | 287 | 288 | 297 | 514 | 515 | 523 | 528 | 530 | 1146
    , string>
    & Record< | 10 | 11 | 26 | 37 | 38 | 39 | 41 | 65 | 86 | 87 | 88 | 89 | 90 | 91 | 102 | 104 | 124 | 125 | 141 | 142
    | 158 | 159 | 162 | 166 | 168 | 171 | 176 | 177 | 190 | 193 | 194 | 239 | 240 | 248 | 249 | 250 | 252 | 265 | 273
    | 275 | 300 | 301 | 302 | 303 | 304 | 305 | 308 | 309 | 319 | 320 | 513 | 522 | 525 | 1473 | 1474 | 11010 | 11011
    , Buffer>
    & Record< | 504 | 517 | 526 | 1472 , AvpGroup | Avp[]>
    & Record< | 505 | 527 , Date>
    & Record< | 519 , bigint>
    & { 20: EnumValue<"Starent-Subscriber-Permission 8164">; 21: EnumValue<"SN-Admin-Permission 8164">;
    63: EnumValue<"SN-Access-link-IP-Frag 8164">; 237: EnumValue<"Prohibit-Payload-Compression 8164">;
    267: EnumValue<"SN-Cause-Code 8164">; 291: EnumValue<"SN-CF-Call-Local 8164">;
    293: EnumValue<"SN-CF-Call-International 8164">; 512: EnumValue<"SN-Bandwidth-Control 8164">;
    520: EnumValue<"SN-Service-Flow-Detection 8164">; 521: EnumValue<"SN-Usage-Monitoring 8164">; };
  42:
    & Record< | 1 | 2 , number>
    & Record< | 3 , AvpGroup | Avp[]>
    & { };
  27640:
    & Record< | 1 | 6 | 7 | 8 | 9 | 10 | 11 | 14 | 16 | 19 | 20 | 21 | 23 | 24 | 26 | 28 | 33 | 37 | 51 , Buffer>
    & Record< | 2 | 4 | 15 | 17 | 18 | 43 | 53 , AvpGroup | Avp[]>
    & Record< | 3 | 22 | 25 | 27 | 29 | 30 | 34 | 38 | 39 | 41 | 42 | 44 | 45 | 46 | 47 | 48 | 49 | 50 | 54 | 55
    , number>
    & Record< | 35 | 52 | 56 , string>
    & Record< | 40 , Date>
    & { 5: EnumValue<"CS-Announcement-Data-Type 27640">; 12: EnumValue<"CS-Event-Type-BCSM 27640">;
    13: EnumValue<"CS-First-Call-Indication 27640">; 31: EnumValue<"CS-Announcement-Logic 27640">;
    32: EnumValue<"CS-Announcement-Type 27640">; 36: EnumValue<"CS-Dialogue-Handling 27640">; };
  12951:
    & Record< | 5001 | 5002 | 7103 , number>
    & Record< | 6068 | 6069 | 6093 | 6094 | 6095 | 6097 | 6098 | 6099 , Buffer>
    & Record< | 6092 | 6096 , AvpGroup | Avp[]>
    & Record< | 6116 , string>
    & Record< | 7102 , bigint>
    & { 6115: EnumValue<"Self-Activation-Status 12951">; 8105: EnumValue<"Online-Response-Required 12951">; };
  12645:
    & Record< | 257 | 258 | 259 | 268 , number>
    & Record< | 262 , string>
    & Record< | 263 | 264 , Date>
    & Record< | 265 , AvpGroup | Avp[]>
    & Record< | 267 , Buffer>
    & { 256: EnumValue<"Context-Type 12645">; 260: EnumValue<"Radio-Access-Technology 12645">;
    261: EnumValue<"Vodafone-Reporting-Reason 12645">; 266: EnumValue<"Vodafone-Trigger-Type 12645">; };
}
