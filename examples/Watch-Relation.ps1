<#
.SYNOPSIS
The cmdlet Watch-Relation as a script for two files, which finds a name for its state and sets the exit code.

.DESCRIPTION
Parameters: -XPath, -YPath and -LogPath. Optionally -XColumn, -YColumn, -LogX and -LogY as for Import-CointegrationData,
-Model (Linear), -Alpha (0.01), -Horizon (250 new points), -StaleAfter (days, or a time span such as 2.12:00) and
-StatePath (a file beside the log, named after the files and the model). The first run calibrates on all but the latest
points, and watches those at once. Corrected values in the files replace those that were seen before.

The exit code is 0 if the relation is stable. It is 1 for an alarm in any group, whatever else went wrong, and also if the
history shows no relation. It is 2 if the watch could not be kept: a wrong argument, a bad file, a group that is new or
has vanished, a frozen or stale feed, or an expired monitor. Delete the state file to calibrate anew.

.EXAMPLE
pwsh -File ./examples/Watch-Relation.ps1 -XPath brent.csv -YPath wti.csv -LogPath relation-log.csv -StaleAfter 7
#>

# The script has no param block, because PowerShell exits with 1 when it cannot bind one, and 1 means an alarm.
$ErrorActionPreference = 'Stop'
[Collections.Generic.List[string]] $takeovers = @()

function Get-StateName([string] $LogPath, [string] $Watched) {
    [string] $key = [Convert]::ToHexStringLower([Security.Cryptography.SHA256]::HashData([Text.Encoding]::UTF8.GetBytes($Watched)))
    [IO.Path]::ChangeExtension($LogPath, "$($key.Substring(0, 8)).json")
}

# Watches that share a log may differ only in the folder of their data, and a folder may be renamed. So a text file beside
# each state names its data, and a watch takes the state that names its own, or else one whose data have gone.
function Find-State([string] $LogPath, [string[]] $DataPaths, [string] $Settings) {
    [string] $folder = Split-Path $ExecutionContext.SessionState.Path.GetUnresolvedProviderPathFromPSPath($LogPath)
    [string[]] $data = $DataPaths.ForEach({ [IO.Path]::GetRelativePath($folder, $ExecutionContext.SessionState.Path.GetUnresolvedProviderPathFromPSPath($_)) })
    [string] $watched = "$(Split-Path $data -Leaf) $Settings"
    [string] $orphan = ''
    for ([int] $number = 1; ; $number++) {
        [string] $state = Get-StateName $LogPath "$watched $number"
        if (-not (Test-Path -LiteralPath "$state.txt")) { break }
        [string[]] $named = Get-Content -LiteralPath "$state.txt"
        if ("$named" -ceq "$data") { return $state }
        if (-not $orphan -and -not $named.Where({ Test-Path -LiteralPath ([IO.Path]::Combine($folder, $_)) })) { $orphan = $state }
    }

    if ($orphan) {
        $state = $orphan
        $takeovers.Add("This watch took over the state $(Split-Path $state -Leaf), whose data have gone: $((Get-Content -LiteralPath "$state.txt") -join ', ').")
    }
    if ($DataPaths.Where({ Test-Path -LiteralPath $_ })) { Set-Content -LiteralPath "$state.txt" $data }
    $state
}

function Update-Watch {
    [CmdletBinding()]
    param(
        [string] $XPath = $(throw 'Give -XPath.'),
        [string] $YPath = $(throw 'Give -YPath.'),
        [string] $LogPath = $(throw 'Give -LogPath.'),
        [string] $Model = 'Linear',
        [double] $Alpha = 0.01,
        [int] $Horizon = 250,
        [string] $StatePath,
        [string] $XColumn,
        [string] $YColumn,
        [switch] $LogX,
        [switch] $LogY,
        [string] $StaleAfter
    )

    [string[]] $given = $PSBoundParameters.Keys
    [string] $inClone = Join-Path $PSScriptRoot '../module/CointegrationPS.psd1'
    if (-not (Get-Module CointegrationPS)) { Import-Module ((Test-Path -LiteralPath $inClone) ? $inClone : 'CointegrationPS') }
    [hashtable] $reading = @{ XPath = $XPath; YPath = $YPath; LogX = $LogX; LogY = $LogY; Missing = 'Drop' }
    if ($XColumn) { $reading.XColumn = $XColumn }
    if ($YColumn) { $reading.YColumn = $YColumn }
    [hashtable] $staleness = $StaleAfter ? @{ StaleAfter = [timespan] $StaleAfter } : @{}
    if (-not $StatePath) {
        $StatePath = Find-State $LogPath ($XPath, $YPath) "$Model $Alpha $XColumn $YColumn $LogX $LogY"

        # Version 1.0.0 named the state after the files' full paths.
        [string] $older = Get-StateName $LogPath "$(Convert-Path -LiteralPath $XPath, $YPath -ErrorAction Ignore) $Model $Alpha"
        if (-not ($XColumn -or $YColumn -or $LogX -or $LogY) -and (Test-Path -LiteralPath $older)) {
            if (Test-Path -LiteralPath $StatePath) { $StatePath = $older } else { Move-Item -LiteralPath $older $StatePath }
        }
    }

    # A state that exists keeps its own model and level, unless they are given.
    [hashtable] $settings = @{ Model = $Model; Alpha = $Alpha }
    if (Test-Path -LiteralPath $StatePath) { 'Model', 'Alpha' | Where-Object { $_ -notin $given } | ForEach-Object { $settings.Remove($_) } }
    [scriptblock] $read = {
        $takeovers | ForEach-Object { Write-Warning $_ -WarningAction Continue }
        Import-CointegrationData @reading -ErrorAction Continue -WarningAction Ignore
    }
    (CointegrationPS\Watch-Relation $StatePath -ScriptBlock $read -LogPath $LogPath -Horizon $Horizon -Seed 1 @settings @staleness -ErrorAction Continue)[0].ExitCode
}

try {
    # A switch given with a value, as splatting gives it, arrives as two arguments that PowerShell does not join again.
    [hashtable] $switches = @{}
    [object[]] $others = @(for ([int] $index = 0; $index -lt $args.Count; $index++) {
            if ($args[$index] -match '^-(LogX|LogY):$') { $switches[$Matches[1]] = [bool] $args[++$index] } else { , $args[$index] }
        })
    exit (Update-Watch @others @switches)
}
catch {
    Write-Error -ErrorRecord $_ -ErrorAction Continue
    exit 2
}
