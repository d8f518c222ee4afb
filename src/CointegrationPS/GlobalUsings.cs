global using static CointegrationPS.Foundation.Display;
