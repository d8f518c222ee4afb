global using static CointegrationPS.Foundation.Display;
global using Lanes = System.Runtime.Intrinsics.Vector512<double>;
