<#
.SYNOPSIS
Reproduces the application of Mosaferi, Kaiser and Nordman: carbon emissions against GDP in Spain and France.

.DESCRIPTION
Spain.txt and France.txt are in the Data folder of github.com/SepidehMosaferi/TestStatistics_Subsampling.
Their emissions column is faulty (see docs/replication.md), so use them to check the numbers, not to learn about the two countries.

.EXAMPLE
./examples/CarbonKuznets.ps1 ~/TestStatistics_Subsampling/Data
#>
[CmdletBinding()]
param(
    # The folder that holds Spain.txt and France.txt.
    [Parameter(Mandatory)]
    [string] $Path
)

$ErrorActionPreference = 'Stop'
if (-not (Get-Module CointegrationPS)) { Import-Module (Join-Path $PSScriptRoot '../module/CointegrationPS.psd1') }

[hashtable[]] $cases = @{ Country = 'Spain'; Model = 'Linear'; BlockSize = 44 }, @{ Country = 'France'; Model = 'Quadratic'; BlockSize = 30 }
foreach ($case in $cases) {
    [object[]] $data = Import-CointegrationData -LiteralPath (Join-Path $Path "$($case.Country).txt") -XColumn Logx -YColumn Logy -WarningAction SilentlyContinue
    [hashtable] $silent = @{ WarningAction = 'SilentlyContinue' }
    [double] $bandwidth = ($data | Get-LcvBandwidth -AsPublished @silent).Bandwidth
    [psobject] $memory = $data | Get-MemoryParameter -AsPublished @silent
    [psobject] $snu = $data | Test-SnuSpecification -Model $case.Model -Bandwidth $bandwidth -BlockSize $case.BlockSize @silent
    [psobject] $calmest = $data | Invoke-Subsampling -Model $case.Model -Bandwidth $bandwidth @silent | Select-BlockSize @silent
    [object[]] $portmanteau = $data | Test-PortmanteauSpecification -Model $case.Model -Lag 6, 12, 18 -AsPublished @silent

    [pscustomobject]@{
        Country           = $case.Country
        Equation          = $snu.Equation
        Bandwidth         = $bandwidth
        D                 = $memory.D
        Lambda            = $memory.Lambda
        BlockSize         = $snu.BlockSize
        SnuPValue         = $snu.PValue
        LeastVolatileSize = $calmest.BlockSize
        Portmanteau6      = $portmanteau[0].PValue
        Portmanteau12     = $portmanteau[1].PValue
        Portmanteau18     = $portmanteau[2].PValue
        Notes             = "$($snu.Notes)"
    }
}
